import { expect, it } from "vitest";
import { CALCULATING_WORKBOOK } from "../files/calculating-workbook.js";
import { SAMPLE } from "../host/page/sample.js";
import { usePane } from "./pane.js";

const { excel, pane } = usePane();
const open = () => excel.openFile({ name: "loads.xlsx", buffer: Buffer.from(CALCULATING_WORKBOOK) });

it("an opened file brings its names, Excel tables, styles and widths, and goes on calculating", async () => {
  await open();
  const { names, sheets } = await excel.snapshot();
  expect(names).toEqual({ longest: "=Calc!$A$5", "Calc!longest": "=Calc!$B$6" });
  expect(sheets.Calc).toMatchObject({
    tables: { Loads: "A5:E6" },
    columnWidths: { B: 105, C: 105 },
    borders: { "C6 top": { style: "Continuous", weight: "Medium", color: "#FF0000" } },
  });
  expect(sheets.Calc.cells.C5).toEqual({
    formula: "=Loads[[#This Row],[F]]*Loads[[#This Row],[arm]]",
    value: 2000,
    numberFormat: "0.00",
    bold: true,
    fontSize: 14,
    fontColor: "#0000FF",
    fill: "#CCCCCC",
    pattern: "Solid",
    horizontalAlignment: "Center",
  });
  expect(await excel.values("Arrays")).toEqual([[20], [40]]);
  await excel.type("A5", 11);
  expect((await excel.values())[4]).toEqual([11, 200, 2200, 31, 500]);
});

it("the pane follows units through Excel tables and a sheet's own names, by reading only", async () => {
  await open();
  await pane.expectProblems(["C5:C6", "D5:D6", "E5:E6"]);
  await pane.expectText(/Gives mm, but the column says m\b/);
  expect((await excel.stats()).flaggedBatches).toBe(0);
});

it("the sample has a slip of unit and a departure, and no other warning on a formula", async () => {
  await excel.open({ Capacity: SAMPLE["Capacity"], ...SAMPLE });
  await pane.expectProblems(["F7", "C16"]);
});
