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
  await excel.idle();
  await excel.resetStats();
  await excel.type("E4", "mm");
  await pane.expectProblems(["C5:C6", "D5:D6"]);
  expect((await excel.stats()).flaggedBatches).toBe(0);
});

it("the sample has a slip of unit and a departure, and no other warning on a formula", async () => {
  await excel.open({ Capacity: SAMPLE["Capacity"], ...SAMPLE });
  await pane.expectProblems(["F7", "C16"]);
});

it("Compare tells a formula that was overwritten with its own result, in a file or another table", async () => {
  await open();
  await excel.type("E6", 500);
  await pane.action("A1", "Compare with an earlier file");
  const file = { name: "a.xlsx", mimeType: "", buffer: Buffer.from(CALCULATING_WORKBOOK) };
  await excel.pane.getByLabel("Earlier file").setInputFiles(file);
  await pane.expectText(/1 change\s+E6 formula of reach \(F 20\)\s+=longest → typed 500 m/);

  const twice = (name, second) => [[name], ["all"], ["a", "b"], ["m", "m"], [1, "=2*A5"], [2, second]];
  await excel.open({ Now: twice("**t", "=A6+A6"), Earlier: twice("**u", "=2*A6") });
  await pane.action("A5", "Compare with another table");
  await pane.expectText(/1 change\s+B6 formula of b \(a 2\)\s+=2\*A6 → =A6\+A6/);
});
