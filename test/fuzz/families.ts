import { checkSheets } from "../../src/core/document/check.js";
import { planFixAll } from "../../src/core/document/fixes.js";
import { Units } from "../../src/core/units/units.js";
import { writeSheets } from "../../src/files/write.js";
import { bookOf } from "../core/plans.js";
import { typed } from "../core/sheets.js";
import { sheetData, workbookParts, zip } from "../files/workbook-fixture.js";
import { checkAndEvaluate, useFormula, useSettings, useUnits } from "./core-targets.js";
import { readAndCheck } from "./file-targets.js";
import { wordCell, wordParts } from "./samples.js";

/** Inputs of one awkward shape. `prepare` builds one of a size, and returns the work to time. */
export interface Family {
  readonly name: string;
  readonly largest: number;
  prepare(size: number): (() => unknown) | Promise<() => unknown>;
}

const times = (size: number, make) => Array.from({ length: size }, (_, index) => make(index));
const joined = (size: number, make, between = "") => times(size, make).join(between);
const grid = (lines: string[]) => typed(lines.map((line) => line.split(";")));
const check = (text: string) => checkAndEvaluate([grid(text.split("\n"))]);
const xlsx = (fixture) => readAndCheck("in.xlsx", zip(workbookParts({ sheets: { S: "" }, ...fixture }), 0));
const docx = (rows: string) => readAndCheck("in.docx", zip(wordParts(rows), 0));
const escaped = (text: string) => text.replace(/[<&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const jsonTable = (columns: string) => `{"name":"t","destinations":{"all":null},"columns":{${columns}}}`;

/** Where a long run of one piece can stand. */
const PLACES = {
  value: (run) => check(`**t\nall\na;b;c;d\nm;text;datetime;onoff\n${joined(4, () => `1${run}x`, ";")}`),
  header: (run) => check(`**t${run}x\na${run}x\na${run}x\nm${run}x\n1`),
  comment: (run) => check(`${run}x;${run}x\n**t\nall\na\nm\n1\n\n${run}x\n${run}x`),
  "template line": (run) => check(`**t\nall\na\ntext\nx\n\n:a${run}x\n:a.choice;${run}x\n::${run}x`),
  "fix all": (run) => planFixAll(bookOf(grid(["**t", "all", "a", "m", `1.${run}1`, `1${run}`])), ["Sheet1"]),
  expression: (run) => check(`**t\nall\na;b;c\n-;-;-\n{{${run}1}};{{(+ ${run}1)}};{{max(${run}1)}}`),
  unit: (run) => useUnits(new Units(), `m${run}x`, "m"),
  formula: (run) => useFormula(`=${run}top`),
  csv: (run) => readAndCheck("in", `${run}x\n**t;\nall\na;b\ntext;text\nx;${run}x\n"${run}`),
  json: (run) => readAndCheck("in.json", `[${jsonTable(`"a":{"unit":"m","values":[${JSON.stringify(run)},${run}]}`)}]`),
  gotables: (run) =>
    readAndCheck("in.got", `[t]\na b\nfloat64 string\n1${run}x ""\n1 "${run}"\n\n[u]\na int = ${run}\n#${run}x`),
  "xlsx text": (run) =>
    xlsx({
      sheets: {
        S: `${sheetData([escaped(run)])}<row><c s="0"><f>${escaped(run)}</f><v>1${escaped(run)}x</v></c></row>`,
      },
      styles: `<numFmts><numFmt numFmtId="164" formatCode="${escaped(run)}"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs>`,
    }),
  "xlsx markup": (run) => xlsx({ sheets: { S: `<row><c t="str"><v>${run}</v></c><c ${run}/></row>` } }),
  word: (run) => docx(`<w:tr>${wordCell(`1${escaped(run)}x`)}</w:tr>`),
  settings: (run) => useSettings(new Map([["startable.template", `{"version":1,"value":${run}}`]])),
};
const PIECES = [" ", "0", "1,", ".", "a", "a ", '"', "'", "(", "[", "*", ":", "-", "\\", "\n", "&", "<", "1+"];

const HEAD = "**t\nall\na\ntext\n";
const wide = (size, name, unit, value) =>
  `**t\nall\n${[name, unit, value].map((make) => joined(size, make, ";")).join("\n")}\n\n`;
const tables = (size, name) => joined(size, (i) => `**${name(i)}\nall\na\nm\n1\n\n`);
const numbered = (prefix: string) => (index: number) => `${prefix}${index}`;
const always = (text: string) => () => text;
const columns = (size) => wide(size, numbered("c"), always("m"), always("1"));

/** Sheets with many of one thing, and the most of it to try. */
const SHEETS: Record<string, [number, (size: number) => string]> = {
  columns: [16_000, columns],
  "columns of one name": [16_000, (n) => wide(n, always("c"), always("m"), always("1"))],
  "columns of unknown units": [16_000, (n) => wide(n, numbered("c"), numbered("KN"), always("x"))],
  "columns with rows cut off": [16_000, (n) => columns(n) + joined(n, always("1"), ";")],
  "transposed columns": [160_000, (n) => `**t*\nall\n${joined(n, (i) => `c${i};m;1\n`)}`],
  "wrong values": [
    160_000,
    (n) => `**t\nall\na;b\nm;datetime\n${joined(n, (i) => (i % 2 ? `x${i};3/4/2031\n` : "1,5;x\n"))}`,
  ],
  tables: [16_000, (n) => tables(n, numbered("t"))],
  "tables of one name": [16_000, (n) => tables(n, always("t"))],
  "tables of one name and other destinations": [16_000, (n) => joined(n, (i) => `**t\nd${i}\n\n`)],
  "bare markers": [160_000, (n) => "**\n".repeat(n)],
  "misplaced markers": [160_000, (n) => ";**t\n".repeat(n)],
  "metadata lines": [160_000, (n) => joined(n, (i) => `k${i}:;1\n`)],
  destinations: [160_000, (n) => `**t\n${joined(n, numbered("d"), " ")}\n\n`.repeat(2)],
  "repeated destinations": [160_000, (n) => `**t\n${joined(n, (i) => `d${i >> 1}`, " ")}`],
  descriptions: [160_000, (n) => `${HEAD}\n${":a;words\n".repeat(n)}`],
  choices: [160_000, (n) => `${HEAD}${joined(n, (i) => `v${i}\n`)}\n${joined(n, (i) => `:a.choice;v${i}\n`)}`],
  "values that are no choice": [
    16_000,
    (n) => `${HEAD}${joined(n, (i) => `w${i}\n`)}\n${joined(n, (i) => `:a.choice;v${i}\n`)}`,
  ],
  "described columns": [16_000, (n) => columns(n) + joined(n, (i) => `:c${i};words\n`)],
  "lines on unknown columns": [16_000, (n) => columns(n) + joined(n, (i) => `:d${i};words\n`)],
  "described tables": [16_000, (n) => tables(n, numbered("t")) + joined(n, (i) => `::t${i};words\n`)],
  "described tables of one name": [16_000, (n) => `${HEAD}\n::t;words\n`.repeat(n)],
  "lines on unknown tables": [16_000, (n) => tables(n, numbered("t")) + joined(n, (i) => `::u${i};words\n`)],
  patterns: [16_000, (n) => joined(n, (i) => `**t${i}\nall\n\n::.is_template\n**t${i}\nall\n\n`)],
  "columns of a pattern": [
    16_000,
    (n) => `${columns(n)}::t.is_template\n${wide(n, numbered("d"), always("m"), always("1"))}`,
  ],
  "uses of a pattern": [
    16_000,
    (n) =>
      `**p\nall\n\n::p.is_template\n${HEAD}${joined(n, (i) => `u${i}\n`)}\n:a.use_template;p\n${tables(n, numbered("t"))}`,
  ],
  "unknown patterns": [16_000, (n) => `${tables(n, numbered("t"))}${joined(n, (i) => `:a.use_template;u${i}\n`)}`],
  "lines without a table": [160_000, (n) => ":a;words\n".repeat(n)],
  "a long fraction of a second": [160_000, (n) => `**t\nall\na\ndatetime\n2031-03-05 08:00:00.${"0".repeat(n)}1`],
  "policy rows": [
    16_000,
    (n) => `**unit_policy\nall\nunit;reference;slope;intercept\ntext;text;-;-\n${joined(n, (i) => `u${i};m;2;0\n`)}`,
  ],
  "chained parameters": [
    16_000,
    (n) => `**parameters*\nall\n${joined(n, (i) => `p${i};-;{{${i && `p${i - 1}`}+1}}\n`)}`,
  ],
};

const written = (format, name, sheet: string) => async (size: number) => {
  const { data } = await writeSheets(checkSheets([grid(SHEETS[sheet][1](size).split("\n"))]), format);
  return () => readAndCheck(name, data);
};
const FORMATS = { csv: "in.csv", json: "in.json", got: "in.got", "got-json": "in.json", flatbuffers: "in.stb" };

const FILES = {
  "xlsx sheets": (n) => xlsx({ sheets: Object.fromEntries(times(n >> 2, (i) => [`S${i}`, sheetData([1])])) }),
  "xlsx text runs": (n) => xlsx({ strings: `<si>${"<r><t>a</t></r>".repeat(n * 10)}</si>` }),
  "xlsx nesting": (n) => xlsx({ sheets: { S: "<a>".repeat(n * 10) + "</a>".repeat(n * 10) } }),
  "xlsx array formulas": (n) =>
    xlsx({ sheets: { S: `<row><c><f t="array" ref="A1:A${n}">1</f><v>1</v></c></row>`.repeat(n) } }),
  "word rows": (n) => docx(`<w:tr>${wordCell("1")}</w:tr>`.repeat(n * 10)),
  "word nesting": (n) => docx(`<w:tr>${wordCell("**t")}<w:tc><w:tbl>`.repeat(n) + "</w:tbl></w:tc></w:tr>".repeat(n)),
  "csv unclosed quotes": (n) => readAndCheck("in.csv", `${HEAD}${'"a;b\nx;"" y\n'.repeat(n * 10)}`),
};

export const FAMILIES: Family[] = [
  ...Object.entries(PLACES).flatMap(([place, work]) =>
    PIECES.map((piece) => ({
      name: `${place}: a run of ${JSON.stringify(piece)}`,
      largest: 160_000,
      prepare: (size) => () => work(piece.repeat(size)),
    })),
  ),
  ...Object.entries(SHEETS).map(([name, [largest, make]]) => ({
    name: `sheet: ${name}`,
    largest,
    prepare(size) {
      const grids = [grid(make(size).split("\n"))];
      return async () => planFixAll({ ...bookOf(), sheets: await checkAndEvaluate(grids) }, ["Sheet1"]);
    },
  })),
  ...Object.entries(FORMATS).flatMap(([format, file]) =>
    ["columns", "tables", "tables of one name"].map((sheet) => ({
      name: `${format}: ${sheet}`,
      largest: 8000,
      prepare: written(format, file, sheet),
    })),
  ),
  ...Object.entries(FILES).map(([name, work]) => ({ name, largest: 16_000, prepare: (size) => () => work(size) })),
];
