import { expect, it } from "vitest";
import * as library from "../../src/index.js";

const { Bundle, checkFiles, DataError, FileError, readBundle, Table } = library;
const csv = (lines, name = "in.csv") => ({ name, data: lines.replaceAll("|", "\n") });

it("keeps every name it has released", () => {
  const members = (type) => Object.getOwnPropertyNames(type.prototype).sort().join(" ");
  expect(Object.keys(library).sort().join(" ")).toBe(
    "Bundle DataError FileError StarTableError Table UnitPolicy checkFiles openFlatBuffer readBundle",
  );
  expect(members(Bundle)).toBe(
    "add calculatedColumns compare constructor convertUnits directives evaluate filter get metadata problems remove tables unconverted write",
  );
  expect(members(Table)).toBe(
    "append columns compare constructor convertUnits description destinations evaluate filter find join merge name numbers origin reverse row rowCount rows select sort split take transposed unconverted unique values withColumn",
  );
});

it("refuses data with errors, unless forced", async () => {
  const file = csv("**t|all|z|m|deep||**broken");
  await expect(readBundle(file)).rejects.toThrow(/2 errors.\nin.csv, A5: "deep"/);
  const bundle = await readBundle(file, { force: true });
  expect([bundle.tables.map((table) => table.values("z")), bundle.problems.length]).toEqual([[[null]], 2]);
  await expect(checkFiles({ name: "a.xlsx", data: new ArrayBuffer(4) })).rejects.toThrow(FileError);
});

it("follows includes and holds tables to a template", async () => {
  const options = {
    includes: [csv("**t|all|z|m|1", "in/sub/t.csv")],
    template: csv("**t|all|z|m||::t;Levels|:z.choice;1", "team.csv"),
  };
  const table = (await readBundle(csv("***include|sub/t.csv", "in/main.csv"), options)).get("T");
  expect([table.origin.file, table.description, table.columns[0].choices]).toEqual(["in/sub/t.csv", "Levels", [1]]);
});

it("keeps parameters and the unit policy in force after filtering", async () => {
  const bundle = await readBundle(
    csv("**t|all|z|rod|{{a}}||**parameters*|all|a;-;2||**unit_policy|all|unit;reference;slope|text;text;-|rod;m;5"),
  );
  expect(
    bundle
      .filter({ name: "t" })
      .evaluate()
      .convertUnits("reference")
      .tables.map((table) => table.rows()),
  ).toEqual([[{ z: 10 }]]);
});

it("says when a name finds no table, or several", async () => {
  const bundle = await readBundle(csv("**loads|a||**loads|b"));
  expect(() => bundle.get("loads")).toThrow(/2 tables/);
  expect(() => bundle.get("lods")).toThrow(/Did you mean "loads"/);
  expect([
    bundle.get({ destination: /B/g }).destinations,
    bundle.filter({ name: "LOADS", ignoreCase: false }).tables,
  ]).toEqual([["b"], []]);
});

it.each([
  [[{ name: "z", unit: "m", values: ["deep"] }], /not a number/],
  [[{ name: "z", unit: "m", values: [Infinity] }], /not a number/],
  [[{ name: "z", unit: "datetime", values: [new Date()] }], /ISO text/],
  [
    [
      { name: "a", unit: "m", values: [1] },
      { name: "b", unit: "m", values: [] },
    ],
    /not as long/,
  ],
])("refuses to build a table from values that do not fit", (columns, words) => {
  expect(() => new Table({ name: "t", columns })).toThrow(DataError);
  expect(() => new Table({ name: "t", columns })).toThrow(words);
});

it("gives a column called __proto__ like any other", () => {
  const [row] = new Table({
    name: "t",
    columns: [{ name: "__proto__", unit: "m", values: new Float64Array([1]) }],
  }).rows();
  expect(Object.entries(row)).toEqual([["__proto__", 1]]);
});

it("reads the template with the same options as the data", async () => {
  const template = csv("**t|all|v;é|m;m||:v.choice;1,250", "pattern.csv");
  const options = { template, decimal: ",", encoding: "windows-1252" } as const;
  const problems = await checkFiles(csv("**t|all|v;é|m;m|1,250;1|2,500;1"), options);
  expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([{ cell: "A6", rule: "not-a-choice" }]);
});

it("keeps home units through split and join", async () => {
  const [table] = await readBundle(csv("**t|all|id;t|text;mm|a;60"));
  const { parent, children } = table.convertUnits({ t: "m" }).split(["id"]);
  expect(parent.join("table", children).convertUnits("home").rows()).toEqual([{ id: "a", t: 60 }]);
});
