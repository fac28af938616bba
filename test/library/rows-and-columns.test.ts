import { inspect } from "node:util";
import { expect, it } from "vitest";
import { Bundle, DataError, readBundle, Table } from "../../src/index.js";

const columns = [
  { name: "id", unit: "text" },
  { name: "L", unit: "m" },
];
const from = (...rows) => Table.fromRows({ name: "piles", columns, rows });
const piles = from({ id: "P1", L: 31.5 }, { L: 8, id: "P2" }, { id: "P3" });
const csv = (lines) => ({ name: "in.csv", data: lines.replaceAll("|", "\n") });

it("builds a table from rows, and from another table's", () => {
  expect(piles.values("L")).toEqual([31.5, 8, null]);
  expect(Table.fromRows({ name: "copy", columns: piles.columns, rows: piles }).rows()).toEqual([...piles]);
  expect(from().columns).toHaveLength(2);
});

it("refuses a row that would lose a value", () => {
  expect(() => from({ id: "P1", l: 3 })).toThrow(/no column "l"/);
  expect(() => from({ id: "P1", L: "3 m" })).toThrow(DataError);
  expect(() => from({ id: "P1", L: new Date() })).toThrow(/holds an object/);
});

it("selects columns in the order given", () => {
  expect(Object.keys(piles.select("L", "id").row(0))).toEqual(["L", "id"]);
  expect(() => piles.select("D")).toThrow(/no column "D"/);
  expect(() => piles.select("L", "L")).toThrow(/twice/);
});

it("adds a column at the end, or replaces one in its place", () => {
  const numbered = piles.withColumn({ name: "n", unit: "-", values: (_, index) => index + 1 });
  expect(numbered.row(2)).toEqual({ id: "P3", L: null, n: 3 });
  const renamed = piles.withColumn({ name: "id", unit: "text", values: ["", "**a", "b:"] });
  expect(renamed.rows().map(Object.values)).toEqual([
    ["", 31.5],
    ["**a", 8],
    ["b:", null],
  ]);
  expect(piles.values("id")).toEqual(["P1", "P2", "P3"]);
  expect(() => piles.withColumn({ name: "n", unit: "-", values: [1] })).toThrow(/3, not 1/);
  expect(() => piles.withColumn({ name: "n", unit: "-", values: () => "many" })).toThrow(DataError);
});

it("keeps descriptions, home units and expressions through all three", async () => {
  const table = (await readBundle(csv("**t|all|z;e|mm;-|1500;{{1+1}}|20;3||:z;Depth"))).get("t");
  const made = table
    .convertUnits({ z: "m" })
    .withColumn({ name: "on", unit: "onoff", values: [true, false] })
    .filter((row) => row.on)
    .select("z", "e");
  expect(made.convertUnits("home").evaluate().rows()).toEqual([{ z: 1500, e: 2 }]);
  expect([made.columns[0].description, made.origin]).toEqual(["Depth", undefined]);
});

it("prints readably", () => {
  expect(inspect(piles).split("\n")).toEqual([
    "Table piles (all): 3 rows, 2 columns",
    "  id       L",
    "  text     m",
    "  P1    31.5",
    "  P2       8",
    "  P3       -",
  ]);
  expect(inspect(new Bundle([piles]))).toBe("Bundle of 1 table\n  Table piles (all): 3 rows, 2 columns");
  const long = inspect(from(...Array.from({ length: 25 }, () => ({ id: "a\u001b[2J\nb" }))));
  expect(long.split("\n").slice(-2)).toEqual(["  a [2J b  -", "  … 15 more rows"]);
});

it("gives every error as the problems of a DataError", async () => {
  const error = await readBundle(csv(`**t|all|z;y|m;m${"|x;1|1;x".repeat(4)}`)).catch((error) => error);
  expect(error.problems).toHaveLength(8);
  expect(error.problems[0]).toMatchObject({ file: "in.csv", cell: "A5", rule: "not-a-number" });
  const bundle = await readBundle(csv("**t|all|z|m|{{depth}}"));
  expect(() => bundle.evaluate()).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ cell: "A5", rule: "expression-failed" })] }),
  );
  expect(new DataError("Mine", { cause: 1 })).toMatchObject({ message: "Mine", cause: 1, problems: [] });
});
