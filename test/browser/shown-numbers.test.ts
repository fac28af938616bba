import { expect, it } from "vitest";
import { usePane } from "./pane.js";

const { excel, pane } = usePane();

const rows = [
  ["**runs"],
  ["all"],
  ["id", "time", "salt"],
  ["text", "h", "ppm"],
  [
    { value: 7, numberFormat: "000" },
    { value: 1.5, numberFormat: "[h]:mm" },
    { value: 0.05, numberFormat: "0%" },
  ],
];

it.each([
  ["A5", "Enter as the text it shows", ["007", 1.5, 0.05], ["B5", "C5"]],
  ["B5", "Enter the time in h", [7, 36, 0.05], ["A5", "C5"]],
  ["C5", "Enter the percentage as a number", [7, 1.5, 50_000], ["A5", "B5"]],
])("%s shows one thing and holds another: %s", async (cell, fix, values, left) => {
  await excel.open({ Input: rows });
  await pane.expectProblems(["A5", "B5", "C5"]);
  await pane.expectUndoable(async () => {
    expect(await pane.fix(cell, fix)).toMatch(/^Done/);
    expect((await excel.values())[4]).toEqual(values);
    await pane.expectProblems(left);
  });
});
