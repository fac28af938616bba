import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkSheets, checkTogether } from "../../src/core/document/check.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { DataError } from "../../src/core/model/errors.js";
import { joinChildren } from "../../src/core/operations/nest.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { Units } from "../../src/core/units/units.js";
import { layOutSheets } from "../../src/core/write/document-rows.js";
import { pickTables } from "../../src/core/write/pick-tables.js";
import { sheetOfTables } from "../../src/core/document/tables.js";
import { writeSheets } from "../../src/files/write.js";
import { contents, convert, faults, lines, load } from "./documents.js";

const read = async (text, name = "in.got") => (await load({ [name]: text })).sheets;
const messages = (sheets) => sheets.flatMap(({ problems }) => problems.map(({ message }) => message));
const one = (type, literal) => read(lines("[T]", "v", type, literal));
const table = (tableName, metadata, ...rows) => ({
  tableName,
  metadata: Object.entries(metadata).map(([name, type]) => ({ [name]: type })),
  data: rows.map((row) => Object.keys(metadata).map((name, index) => ({ [name]: row[index] }))),
});
const TYPED = lines(
  "[[Site]]",
  "",
  "# Driven in March",
  "[T]",
  "small                  big c    raw          f at",
  " int8               uint64 rune []byte float32 time.Time",
  "   31 18446744073709551615 'é'  [1 2]      0.1 2020-03-15T14:22:30Z",
  " -128                    7 '\\'' []          -0 2020-03-15T14:22:30.120000000+11:00",
  "",
  "[S]",
  "least int64  = -9223372036854775808",
  'label string = "a = \\"b\\""',
);
const layers = (...depths) => table("layers", { depth: "int16" }, ...depths.map((depth) => [depth]));
const NESTED = {
  tableSetName: "Site",
  tables: [table("piles", { id: "string", soil: "*Table" }, ["P1", layers(1, 2)], ["P2", layers(3)], ["P3", null])],
};

describe("reading", () => {
  test.each([
    ["int", "0x1F", 31],
    ["int", "-0b11", -3],
    ["int", "010", 8],
    ["uint16", "1_000", 1000],
    ["int64", "999999999999999", 999_999_999_999_999],
    ["int64", "9007199254740993", "9007199254740993"],
    ["float32", "3.14159265358979", 3.1415927],
    ["float64", "-.5e1", -5],
    ["float64", "NaN", null],
    ["string", String.raw`"\xc3\xa9\303\251\u00e9\U0001F600\a\\n # x"`, "ééé😀\x07\\n # x"],
    ["string", "`a\\n`", "a\\n"],
    ["rune", String.raw`'\xe9'`, "é"],
    ["[]uint8", "[0xff  0]", "[255 0]"],
    ["time.Time", "2020-02-29T14:22:30.5Z", "2020-02-29 14:22:30.5+00:00"],
  ])("%s %s", async (type, literal, value) => {
    const sheets = await one(type, literal);
    expect([faults(sheets), contents(sheets)[0].columns[0][2]]).toEqual([[], value]);
  });

  test.each([
    ["int8", "128"],
    ["uint", "-1"],
    ["uint64", "18446744073709551616"],
    ["int", "1.0"],
    ["int", "08"],
    ["int", "-010"],
    ["float32", "1e39"],
    ["float64", "1,5"],
    ["bool", "1"],
    ["string", "bare"],
    ["string", String.raw`"open\"`],
    ["string", String.raw`"\xff"`],
    ["string", String.raw`"\ud800"`],
    ["string", String.raw`"\q"`],
    ["rune", "'ab'"],
    ["[]byte", "[256]"],
    ["time.Time", "2021-02-29T00:00:00Z"],
  ])("%s %s is an error at its line", async (type, literal) => {
    const sheets = await one(type, literal);
    expect(faults(sheets)).toEqual(["A5 gotables-value"]);
    expect(messages(sheets)[0]).toMatch(/^At line 4: /);
    expect(contents(sheets)[0].columns[0][2]).toBeNull();
  });

  test("goes on after faults, and an import shows what was typed", async () => {
    const sheets = await read(
      lines(
        "[A]",
        "a b",
        "int int8",
        "1",
        "2 300",
        "",
        "3 4",
        "5 6",
        "",
        "[B]",
        "x",
        "real",
        "1.5",
        "[C]",
        "n int = 1",
      ),
    );
    expect(
      messages(sheets)
        .map((message) => parseInt(message.slice(8)))
        .sort((a, b) => a - b),
    ).toEqual([4, 5, 7, 12]);
    expect(contents(sheets).map(({ name }) => name)).toEqual(["A", "C"]);
    const [{ rows }] = atOnce(layOutSheets(sheets, 1900, { keepUnread: true }));
    expect([rows[4], rows[5], rows[11]]).toEqual([["1", "-"], [2, "300"], ["1.5"]]);
  });

  test.each([
    ['# startable 2 {"column":"v","unit":"m"}', /later version/],
    ['# startable 1 {"column":"v","unit":', /damaged/],
    ['# startable 1 {"column":"w","unit":"m"}', /"w", but there is none/],
    ['# startable 1 {"column":"v","unit":"onoff"}', /cannot have the unit/],
  ])("the note %s is an error", async (note, message) => {
    const sheets = await read(lines("[T]", note, "v int = 1"));
    expect([faults(sheets), messages(sheets)]).toEqual([["A1 gotables-note"], [expect.stringMatching(message)]]);
  });

  test("the manual's notes of version 1 hold, until a cell is filled in", async () => {
    const [sample] = /\[piles\][^`]+/.exec(readFileSync("docs/gotables.md", "utf8"));
    const columns = [
      ["id", "text", "P1", "P2"],
      ["depth", "m", 12.5, null],
      ["driven", "onoff", true, null],
    ];
    expect(contents(await read(sample))).toEqual([{ name: "piles", destinations: ["north"], columns }]);
    expect((await convert({ "in.got": sample }, "got")).data).toBe(sample);
    expect(contents(await read(sample.replace("NaN false", "NaN true")))[0].columns[2][3]).toBe(true);
  });

  test("the format is told by content", async () => {
    const names = async (text) => contents(await read(text, "in")).map(({ name }) => name);
    expect(await names(TYPED)).toEqual(["T", "S"]);
    expect(await names(lines("[Draft]", "", "**t", "all", "a", "m", "1"))).toEqual(["t"]);
    expect(await names(JSON.stringify(layers(1)))).toEqual(["layers"]);
    expect(
      await names('[{"name":"p","destinations":["all"],"columns":{"tableName":{"unit":"m","values":[]}}}]'),
    ).toEqual(["p"]);
  });

  test("a JSON value goes under its own name, and a fault names its row", async () => {
    const data = [
      [{ b: 2 }, { a: 1 }],
      [{ a: 1 }, { c: 2 }],
    ];
    const sheets = await read(JSON.stringify({ ...table("T", { a: "int", b: "int" }), data }), "in.json");
    expect(contents(sheets)[0].columns).toEqual([
      ["a", "-", 1, 1],
      ["b", "-", 2, null],
    ]);
    expect(messages(sheets)).toEqual([expect.stringMatching(/^Table "T", row 2: /)]);
  });
});

describe("writing", () => {
  test.each(["got", "csv", "xlsx"])("types, names and comments survive %s", async (format) => {
    const { data } = await convert({ "in.got": TYPED }, format);
    expect(await convert({ [`out.${format}`]: data }, "got")).toEqual({
      data: format === "got" ? TYPED : TYPED.replace("-0 2020", " 0 2020"),
      warnings: [],
    });
  });

  test("JSON keeps every digit", async () => {
    const { data, warnings } = await convert({ "in.got": TYPED }, "got-json");
    expect(data).toContain('{"big": 18446744073709551615}, {"c": "é"}, {"raw": [1,2]}');
    expect(warnings).toEqual([expect.stringContaining("no comments")]);
    expect((await convert({ "out.json": data }, "got")).data).toBe(TYPED.replace("# Driven in March\n", ""));
  });

  test("children are linked by name, and nested again after an import", async () => {
    const sheets = await read(JSON.stringify(NESTED), "in.json");
    const tables = dataTables(sheets);
    expect(tables.map(({ name }) => name)).toEqual(["piles", "layers", "layers_2"]);
    expect([...atOnce(joinChildren(tables[0], "soil", tables, new Units())).columns[1].values]).toEqual([1, 2, 3, NaN]);
    const imported = checkSheets([
      { name: "S", typed: true, rows: atOnce(layOutSheets(sheets, 1900, { keepUnread: true }))[0].rows },
    ]);
    const { data, warnings } = await writeSheets(imported, "got-json");
    expect([JSON.parse(data), warnings]).toEqual([NESTED, []]);

    const text = await writeSheets(sheets, "got");
    expect(text.warnings[0]).toContain("beside their parent");
    expect(contents(await read(text.data))).toEqual(contents(sheets));
    const alone = await writeSheets(
      pickTables(sheets, ({ name }) => name === "piles"),
      "got-json",
    );
    expect(alone.warnings).toEqual([expect.stringContaining('nested empty: "layers" and "layers_2"')]);
  });

  test("nesting is bounded", async () => {
    const chain = (length, rows = 1) =>
      Array.from({ length }, (_, at) =>
        lines(`[t${at}]`, "c raw", "*Table []byte", ...Array(rows).fill(`[t${at + 1}] [1]`)),
      ).join("\n");
    const { data } = await convert({ "in.got": chain(14) }, "got-json");
    expect(contents(await read(data, "in.json"))).toHaveLength(15);
    for (const text of [chain(15), chain(10, 50), "[a]\nc *Table = [a]"])
      await expect(convert({ "in.got": text }, "got-json")).rejects.toThrow(DataError);
  }, 30_000);

  test("a table made of two keeps the types of both", async () => {
    const [sheet] = await read(lines("[A]", "a int8 = 1", "", "[B]", "b uint16 = 2"));
    const [a, b] = dataTables([sheet]);
    const directives = { ...sheet, blocks: sheet.blocks.filter(({ kind }) => kind === "directive") };
    const sheets = checkTogether(
      [sheetOfTables([{ ...a, columns: [...a.columns, ...b.columns] }], "A"), directives],
      {},
    );
    expect(await writeSheets(sheets, "got")).toEqual({
      data: lines("[A]", "a int8   = 1", "b uint16 = 2"),
      warnings: [],
    });
  });

  test("all that gotables cannot hold is named", async () => {
    const csv = lines(
      ...["Author:;me", "", "**a b", "all", "n;int;on;at", "-;m;onoff;datetime", "300;{{1}};-;2031-03-05;;see", ""],
      ...["**p", "all", "x", "m", "::p.is_template;true", "", "***gotables", "version;1", "types;a b;n int8"],
    );
    const { data, warnings } = await convert({ "in.csv": csv }, "got");
    expect(data).not.toContain("[p]");
    expect(warnings).toEqual(
      [
        "1 metadata line, 1 template line, 1 pattern and 1 comment",
        '"a b" to a_b and "int" to int_2',
        '"n" in "a b" is float64, not int8 (row 1)',
        "expressions",
        "will read NaN",
        "will read false",
        "as UTC",
      ].map((part) => expect.stringContaining(part)),
    );
  });

  test.each(["version;2", "types;t;a real", "typo;t"])("the directive row %s is refused", async (row) => {
    await expect(convert({ "in.csv": lines("***gotables", row) }, "got")).rejects.toThrow(DataError);
  });
});
