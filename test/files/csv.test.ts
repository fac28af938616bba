import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addressOf } from "../../src/core/model/address.js";
import { FileError } from "../../src/core/model/errors.js";
import { readCsv, type CsvOptions } from "../../src/files/csv/read.js";

const read = (content: string | Uint8Array, options?: CsvOptions) =>
  readCsv(typeof content === "string" ? Buffer.from(content) : content, "in.csv", options);
const problems = (content: string | Uint8Array) =>
  read(content).problems.map(({ rule, area }) => `${addressOf(area)} ${rule}`);

const ROWS = [["**t"], ["all"], ["id", "v"], ["text", "°C"], ["Søren €", "2.5"]];
const text = (separator = ";", end = "\n") => ROWS.map((row) => row.join(separator) + end).join("");
const HEADER = "**t\nall\na;b\ntext;text\n";
const body = (lines: string) => read(HEADER + lines).grid.rows.slice(4);

describe("encodings", () => {
  const utf16 = (content: string) => Buffer.from(content, "utf16le");

  test.each([
    ["utf-8", Buffer.from(text()), []],
    ["utf-8", Buffer.from(`\ufeff${text()}`), []],
    ["utf-16le", utf16(`\ufeff${text()}`), []],
    ["utf-16be", utf16(`\ufeff${text()}`).swap16(), []],
    ["utf-16le", utf16(text()), ["B4 encoding-guessed"]],
    ["utf-16be", utf16(text()).swap16(), ["B4 encoding-guessed"]],
    ["windows-1252", Buffer.from(text().replace("€", "\x80"), "latin1"), ["B4 encoding-guessed"]],
  ])("%s (%#)", (encoding, bytes, expected) => {
    expect(read(bytes)).toMatchObject({ encoding, grid: { name: "", file: "in.csv", typed: false, rows: ROWS } });
    expect(problems(bytes)).toEqual(expected);
  });

  test("a guess shows its effect, and naming the encoding settles it", () => {
    const bytes = Buffer.from([0xd1, 0xe2, 0xe0, 0xff]);
    expect(read(bytes).problems[0]?.message).toContain('"Ñâàÿ"');
    expect(read(bytes, { encoding: "cp1251" })).toMatchObject({ grid: { rows: [["Свая"]] }, problems: [] });
  });

  test("utf-16 by name takes its byte order from the mark", () => {
    expect(read(utf16(`\ufeff${text()}`).swap16(), { encoding: "UTF-16" }).grid.rows).toEqual(ROWS);
  });

  test.each([
    [Buffer.from(`a\n${"b\xe6".repeat(6)}`, "latin1"), { encoding: "utf-8" }, /not valid utf-8 text \(line 2\)/],
    [Buffer.from(`\xef\xbb\xbf${"a\xe6".repeat(6)}`, "latin1"), {}, /not valid utf-8/],
    [Buffer.from("a"), { encoding: "klingon" }, /"klingon"/],
    [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), {}, /UTF-32/],
    [Uint8Array.from({ length: 999 }, (_, i) => i * 7), {}, /neither text nor/],
    [Buffer.from("a"), { separator: '"' }, /one character/],
  ])("refuses what it cannot decode or split (%#)", (bytes, options, cause) => {
    expect(() => read(bytes, options)).toThrow(FileError);
    expect(() => read(bytes, options)).toThrow(new RegExp(`^in\\.csv .*${cause.source}`));
  });
});

describe("separators", () => {
  test.each([";", ",", "\t", "|"])("%j is found from the header", (separator) => {
    expect(read(text(separator))).toMatchObject({ separator, grid: { rows: ROWS } });
  });

  test.each([
    ["commas in a title", `Loads, north, south, east, west\n\n${text()}`, ";"],
    ["semicolons in a title", `a;b;c;d;e;f\n\n${text(",")}`, ","],
    ["commas in names", "**t\nall\nx, top;y, top, left\nm;m\n1,5;2,5", ";"],
    ["one column with a comma in its name", "**t\nall\ndepth, max\nm\n1,5", ";"],
    ["one padded column", "**t,,\nall,,\na,,\nm,,", ","],
    ["tabs that align", "**t\nall\na;\tb;\tc\nm;\tm;\tm", ";"],
    ["a transposed table with decimal commas", "**t*\nall\na;m;1,5;2,5;3,5\nb;m;1,5;2,5;3,5", ";"],
    ["a transposed table with semicolons in text", "**t*\nall\na,text,x;y;z;w", ","],
    ["quoted headers", '"**t"\n"all"\n"a;1","b;2"\n"m","m"', ","],
    ["a table outside column A", ",**t\n,all\n,a,b\n,m,m", ","],
    ["a first table that tells nothing", `**one\nall\na\nm\n\n${text("|")}`, "|"],
    ["a remark below a table with no columns", "**t\nall\n\nNorth, south, east", ";"],
    ["a directive alone", "***include,\na.csv,", ","],
    ["no tables", "a,b\n1,2", ";"],
  ])("%s", (_, content, separator) => {
    expect(read(content).separator).toBe(separator);
  });

  test.each(["sep=:\n", "\ufeffSEP=:\r\n", '"sep=:"::\r'])("the line %j is obeyed and is no row", (line) => {
    expect(read(line + text(":")).grid.rows).toEqual(ROWS);
  });

  test("a first line that goes on after sep= is a row", () => {
    expect(read(`sep=${";".repeat(60)}x`).grid.rows[0]).toHaveLength(61);
  });

  test("the option outranks the file", () => {
    expect(read("sep=;\na;b c", { separator: " " }).grid.rows).toEqual([["a;b", "c"]]);
  });
});

describe("rows and quotes", () => {
  test("any line end, ragged rows, and no final line end", () => {
    expect(read("a\r\n\rb;;\n\nc;").grid.rows).toEqual([["a"], [""], ["b", "", ""], [""], ["c", ""]]);
    expect(read("").grid.rows).toEqual([]);
  });

  test.each([
    ['"a;b";"say ""hi"""', [["a;b", 'say "hi"']]],
    ['"";""""', [["", '"']]],
    [
      'x;"two\nlines"\ny;z',
      [
        ["x", "two\nlines"],
        ["y", "z"],
      ],
    ],
    ['"one\n\n**bold** three\nfour\nfive";z', [["one\n\n**bold** three\nfour\nfive", "z"]]],
    ['12";3" pipe', [['12"', '3" pipe']]],
    ['"Big" bolt;x', [['"Big" bolt', "x"]]],
  ])("%j is read without a problem", (lines, rows) => {
    expect(body(lines)).toEqual(rows);
    expect(problems(HEADER + lines)).toEqual([]);
  });

  test.each([
    ["to the end", 'x;"open\ny;z', ["B5"]],
    ["to an inch mark", 'x;"open\ny;z\nw;12"', ["B5"]],
    ["to a ditto mark", 'x;"\ny;"', ["B5", "B6"]],
    ["to another table", 'x;"open\n\n**u\nall\na\ntext\n12"', ["B5"]],
  ])("an unclosed quote swallows nothing %s", (_, lines, cells) => {
    expect(body(lines)).toEqual(lines.split("\n").map((line) => line.split(";")));
    expect(problems(HEADER + lines)).toEqual(cells.map((cell) => `${cell} unclosed-quote`));
  });

  test("an unclosed quote leaves a later quoted field whole", () => {
    expect(body('x;"open\ny;"a;b"')).toEqual([
      ["x", '"open'],
      ["y", "a;b"],
    ]);
  });

  test("the formula guard comes off, and no other apostrophe", () => {
    expect(body(`'=1+1;"'@a;b";'-x;''+y;'tis;'`)).toEqual([["=1+1", "@a;b", "-x", "'+y", "'tis", "'"]]);
  });

  test("whatever is quoted as Excel does it comes back", () => {
    const field = fc.string({ unit: fc.constantFrom(...'a ;,"\n\r\tø😀'), maxLength: 6 });
    const quoted = (cell: string) => (/[;"\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const property = fc.property(fc.array(fc.array(field, { minLength: 1 })), (rows) => {
      expect(read(rows.map((row) => `${row.map(quoted).join(";")}\r\n`).join("")).grid.rows).toEqual(rows);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
