import { describe, expect, test } from "vitest";
import { contents, convert, faults, lines, load } from "./documents.js";

const table = (...rows) => lines("**t", "all", ...rows);
const found = async (data, options?, name = "in.csv") => faults((await load({ [name]: data }, options)).sheets);
/** UTF-8 with a Windows-1252 é for each ~. */
const strayed = (text) => Buffer.from(text).map((byte) => (byte === 0x7e ? 0xe9 : byte));

describe("a value past the last column", () => {
  test.each([
    ["id,v,z|text,kN,m|a,900,3.5|b,1,250,4.5", ["D6"]],
    ["id,v,z|text,kN,m|a,900,3.5|b,1,250,-", ["D6"]],
    ["v,soil|kN,text|900,sand|1,250,clay", ["C6"]],
    ["v;z|kN;m|1;2;3|1;2;4", ["C5:C6"]],
    ["v;z|kN;m|1;250;see drawing 4|1;2;;7", []],
    ["v;mark|kN;text|1;250;checked|2;300", []],
  ])("%s", async (rows, cells) => {
    expect(await found(table(...rows.split("|")))).toEqual(cells.map((cell) => `${cell} value-past-last-column`));
  });

  test("a column that only lacks its name is told once", async () => {
    expect(await found(table("v", "kN;m", "1;2"))).toEqual(["B3 ignored-columns"]);
  });

  test("in a transposed table it is the line that a split makes longer", async () => {
    const transposed = (...rows) => found(lines("**t*", "all", ...rows));
    expect(await transposed("id,text,a,b", "v,kN,1,250,900")).toEqual(["E4 value-past-last-column"]);
    expect(await transposed("v,kN,1,250", "note,text,first")).toEqual([]);
  });
});

describe("stray bytes", () => {
  test("leave the rest UTF-8, and each cell is named", async () => {
    const { sheets } = await load({ "in.csv": strayed(table("v", "text", "caf~", "Ærø", "~t~ Køge")) });
    expect(faults(sheets)).toEqual(["A5 stray-byte", "A7 stray-byte"]);
    expect(contents(sheets)[0].columns).toEqual([["v", "text", "caf�", "Ærø", "�t� Køge"]]);
  });

  test("are told in a file that is said to be UTF-8", async () => {
    const text = table("v", "text", "caf~");
    expect(await found(strayed(`\ufeff${text}`))).toEqual(["A5 stray-byte"]);
    expect(await found(strayed(text), { encoding: "utf-8" })).toEqual(["A5 stray-byte"]);
  });

  test.each(["json", "got", "got-json"])("are told in %s", async (format) => {
    const { data } = await convert({ "in.csv": table("v", "text", "Ærø", "caf~") }, format);
    const { sheets } = await load({ in: strayed(data) });
    expect([faults(sheets), contents(sheets)[0].columns[0][2]]).toEqual([["A6 stray-byte"], "Ærø"]);
  });

  test("Windows-1252 stays so, though two of its characters pass for UTF-8", async () => {
    const { sheets } = await load({ "in.csv": Buffer.from(table("v", "text", "Ø½", "café"), "latin1") });
    expect(contents(sheets)[0].columns).toEqual([["v", "text", "Ø½", "café"]]);
  });
});

describe("a file with no table", () => {
  const good = table("v", "m", "1");

  test("is told among others, and when it is included", async () => {
    const files = { "a.csv": good, "b.csv": "id;z", "c.json": "[]", "d.csv": "***include\ne.csv", "e.csv": "" };
    const { sheets } = await load(files, { inputs: ["a.csv", "b.csv", "c.json", "d.csv"] });
    expect(sheets.flatMap(({ problems }) => problems.map(({ file, rule }) => `${file} ${rule}`))).toEqual([
      "b.csv no-table",
      "c.json no-table",
      "e.csv no-table",
    ]);
  });

  test("a workbook may have sheets without one, unless only those are chosen", async () => {
    const { data } = await convert({ "a.csv": good, "notes.csv": "Notes" }, "xlsx");
    expect(await found(data, {}, "in.xlsx")).toEqual([]);
    expect(await found(data, { sheets: ["notes"] }, "in.xlsx")).toEqual(["A1 no-table"]);
  });
});
