import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { columnOf } from "../../src/core/model/build-table.js";
import { convertDocument } from "../../src/core/operations/convert-sheets.js";
import { Units } from "../../src/core/units/units.js";
import { pickTables } from "../../src/core/write/pick-tables.js";
import { sheetOfTables } from "../../src/core/document/tables.js";
import { numberFormatter } from "../../src/files/csv/format-number.js";
import { writeSheets } from "../../src/files/write.js";
import { date, formula, typed } from "../core/sheets.js";
import { documentRows } from "./document-rows.js";
import { contents, convert, faults, lines, load } from "./documents.js";

const one = (name, unit = "m", ...values) => lines(`**${name};`, "all", "z", unit, ...values);
const csvOf = async (sheets) => (await writeSheets(sheets, "csv")).data;
const sheetsOf = async (text) => (await load({ "in.csv": text })).sheets;

test("values and choices are written as read, and comments as typed", async () => {
  const sheets = await sheetsOf(
    lines("**t", "all", "z;at", "m;datetime", "2,5;13/04/2031;;1,5", "", ":z.choice;1,250"),
  );
  expect(await csvOf(sheets)).toBe(
    lines("**t;", "all", "z;at", "m;datetime", "2.5;2031-04-13 00:00:00;;1,5", "", ":z.choice;1.25"),
  );
});

test("converted tables and choices are written from the blocks", async () => {
  const { sheets } = convertDocument(
    await sheetsOf(one("t", "m", "2") + ":z.choice;2"),
    { unitOf: () => "mm" },
    new Units(),
  );
  expect(await csvOf(sheets)).toBe(one("t", "mm", "2000", ":z.choice;2000"));
});

test("what cannot be read goes missing, or with keepUnread stays as typed", async () => {
  const [sheet] = await sheetsOf(
    lines("**a", "all", "z", "m", "oops", "nan", "", "**b", "all", "z;z", "m;m", "1;2", ":z;About b"),
  );
  const head = [["**a"], ["all"], ["z"], ["m"]];
  expect(documentRows(sheet, 1900)).toEqual([...head, ["-"], ["-"]]);
  expect(documentRows(sheet, 1900, { keepUnread: true })).toEqual([
    ...head,
    ["oops"],
    ["-"],
    [],
    ["**b"],
    ["all"],
    ["z", "z"],
    ["m", "m"],
    ["1", "2"],
    [":z", "About b"],
  ]);
});

test("dates in and outside tables follow the date system", () => {
  const day = date("2031-03-05 00:00:00");
  const rows = documentRows(
    checkSheets([typed([["On:", day], ["**t"], ["all"], ["at"], ["datetime"], [day]])])[0],
    1904,
  );
  expect([rows[0][1].serial, rows[5][0].serial]).toEqual([day.serial - 1462, day.serial - 1462]);
});

test("a table that is not picked takes its template lines along", async () => {
  const sheets = await sheetsOf([one("a"), one("b") + ":z.choice;1\n", "Note:;x\n"].join("\n"));
  expect(await csvOf(pickTables(sheets, ({ name }) => name === "a"))).toBe(`${one("a")}\nNote:;x\n`);
});

test("a kept line does not fall to another table when the :: line above it goes", async () => {
  const sheets = await sheetsOf(one("a") + lines("**b", "all") + one("c") + lines("::a;A", "::b;B", ":z;Of c"));
  const [back] = await sheetsOf(await csvOf(pickTables(sheets, ({ name }) => name !== "b")));
  expect([...back.appliedSpecs.values()].map(({ own }) => own.columns.get("z")?.description)).toEqual([
    undefined,
    "Of c",
  ]);
});

test("a header keeps metadata as metadata, and may not start a block", async () => {
  const files = { "in.csv": `Author:;A\n\n${one("t")}` };
  const [{ blocks }] = await sheetsOf((await convert(files, "csv", { header: "One\n\nTwo" })).data);
  expect(blocks.map(({ kind }) => kind)).toEqual(["comment", "metadata", "table"]);
  await expect(convert(files, "csv", { header: "**x" })).rejects.toThrow("start a block");
});

test("joining sheets in CSV warns of metadata and template lines that change", async () => {
  const { warnings } = await convert({ "a.csv": one("t"), "b.csv": `By:;B\n::t;Own\n${one("t")}` }, "csv");
  expect(warnings).toEqual([
    expect.stringMatching(/metadata of b\.csv/),
    expect.stringMatching(/"::t" of b\.csv.*another table/),
  ]);
});

test("CSV guards formulas but not numbers, and says what pdtable will trip over", async () => {
  const { data, warnings } = await convert({ "in.csv": one("t", "text", "=1", "-5", '"a;b"', '12"') }, "csv");
  expect(data).toBe(one("t", "text", "'=1", "-5", '"a;b"', '12"'));
  expect(warnings).toEqual([expect.stringContaining("before cell A5"), expect.stringMatching(/cell A7.*pdtable/)]);
});

test.each([
  ["0.00", 1.005, "1.01"],
  ["0.00", -0.001, "0.00"],
  ["0", 2.5, "3"],
  ["#,##0.0#", 12345.5, "12345.5"],
  ["0.0E+00", 0.000996, "1.0E-03"],
  ["0.0E+00", -210e9, "-2.1E+11"],
])("the format %s writes %d as %s", (format, value, text) => expect(numberFormatter(format)(value)).toBe(text));

test.each([{ z: "0%" }, { z: "yyyy" }, { z: '0"' }, { y: "0" }])(
  "the number formats %j are refused",
  async (numberFormats) => {
    await expect(convert({ "in.csv": one("t") }, "xlsx", { numberFormats })).rejects.toThrow(/format/);
  },
);

test("a workbook is painted, shows formats without rounding, and is the same at any time", async () => {
  const write = () => convert({ "in.csv": one("t", "m", "1.256") }, "xlsx", { numberFormats: { z: "0.0" } });
  const { data } = await write();
  expect(strFromU8(unzipSync(data)["xl/styles.xml"])).toMatch(/formatCode="0\.0".*FF1F4E78/);
  expect(contents((await load({ "out.xlsx": data })).sheets)[0].columns).toEqual([["z", "m", 1.256]]);
  vi.setSystemTime("2040-01-01");
  expect((await write().finally(vi.useRealTimers)).data).toEqual(data);
});

test("a table's empty text is a cell in the workbook, and a gap beside the table is not", async () => {
  const { data } = await convert({ "in.csv": lines("**t", "all", "z;s", "m;text", "1;;;beside") }, "xlsx");
  expect(strFromU8(unzipSync(data)["xl/worksheets/sheet1.xml"]).match(/(?<=r=")[A-Z]5/g)).toEqual(["A5", "B5", "D5"]);
});

test("files become sheets with names that Excel allows", async () => {
  const names = ["a/x.csv", "b/X.csv", "history.csv", "[a]?.csv", `${"n".repeat(40)}.csv`];
  const { data } = await convert(Object.fromEntries(names.map((name) => [name, one("t")])), "xlsx");
  expect((await load({ "out.xlsx": data })).sheets.map(({ grid }) => grid.name)).toEqual([
    "x",
    "X (2)",
    "history (2)",
    "_a__",
    "n".repeat(31),
  ]);
});

test("formulas are written as their results, with a warning", async () => {
  const sheets = checkSheets([typed([["**t"], ["all"], ["z"], ["m"], [formula("=1+1", 2)]])]);
  expect(await writeSheets(sheets, "csv")).toEqual({
    data: one("t", "m", "2"),
    warnings: [expect.stringMatching(/1 formula.*A5/)],
  });
});

test("tables built in code are checked, and refused where cells cannot hold them", async () => {
  const sheet = (...columns) => sheetOfTables([{ name: "t", destinations: ["all"], transposed: false, columns }], "S");
  expect(faults([sheet(columnOf("z", "m", [Infinity]), columnOf("z", "m", [1]))])).toEqual([
    "B3 repeated-column",
    "A5 not-a-number",
  ]);
  await expect(writeSheets([sheet(columnOf("z", "m", [1]), columnOf("", "m", [1]))], "csv")).rejects.toThrow(
    "column name",
  );
  await expect(writeSheets([sheet(columnOf("s", "text", ["x".repeat(40_000)]))], "xlsx")).rejects.toThrow("32,767");
});
