import { describe, expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
const sheet = async () => (await excel.snapshot()).sheets.Input;

async function prettify() {
  await pane.tab("Tables");
  await pane.button("Prettify").click();
  expect(await pane.press("Prettify")).toMatch(/^Done/);
}

async function sortByLength() {
  await pane.action("B5", "Sort");
  await pane.choose("By", "length");
  return pane.press("Sort");
}

describe("where Excel is vague about formats", () => {
  it("Undo gives white cells their white back, and leaves the others unfilled", async () => {
    await excel.open({ Input: piles() }, { vagueFormats: true });
    await excel.user.format("A3:B3", { fill: "#FFFFFF" });
    await pane.expectUndoable(prettify);
  });

  it("a white fill and a border move with their row", async () => {
    await excel.open({ Input: piles() }, { vagueFormats: true });
    await excel.user.format("B5", { fill: "#FFFFFF", right: { style: "Dash", weight: "Thin", color: "#FF0000" } });
    await pane.expectUndoable(async () => {
      expect(await sortByLength()).toMatch(/^Done/);
      const { cells, borders } = await sheet();
      expect([cells.B5, cells.B7]).toEqual([{ value: 28.5 }, { value: 31, pattern: "Solid" }]);
      expect(Object.values(borders)).toEqual([{ style: "Dash", weight: "Thin", color: "#FF0000" }]);
    });
  });
});

it("writes a single cell whose number format stays", async () => {
  await excel.open({ Input: piles(["P1", 31, "yes"]) });
  expect(await pane.fix("C5", "Enter as 1 or 0")).toMatch(/^Done/);
});

it("keeps each reply with whole styles within the web's limit", async () => {
  const rows = Array.from({ length: 1500 }, (_, row) => [`P${row}`, 1500 - row, 1]);
  await excel.open({ Input: piles(...rows) }, { webLimits: true });
  expect(await sortByLength()).toMatch(/^Done/);
  expect((await excel.stats()).largestResponse).toBeLessThan(4_000_000);
});

describe("where the list separator is a semicolon", () => {
  const sources = async () => Object.values((await sheet()).validations).map(({ rule }) => rule.list?.source);

  it("drop-downs keep their items whole, are known again, and can be undone", async () => {
    const table = [["**t"], ["all"], ["a", "b", "c"], ["text", "text", "m"], ["x", "p;q", 0.5], []];
    const choices = [
      [":a.choice", "x"],
      [":b.choice", "p;q"],
      [":c.choice", 0.5],
    ];
    await excel.open({ Input: [...table, ...choices] }, { listSeparator: ";" });
    await pane.action("A5", "Drop-downs and prompts");
    const update = () => pane.press("Update the drop-downs");
    await pane.expectUndoable(async () => {
      expect(await update()).toMatch(/^Done/);
      expect(await sources()).toEqual(["x,-", "='StarTable lists'!$B$1:$B$2", "='StarTable lists'!$C$1:$C$2"]);
      expect(await update()).toMatch(/^Nothing needed changing/);
    });
  });

  it("refuses to move a list that Excel would split otherwise", async () => {
    await excel.open({ Input: piles() });
    await excel.run(async ({ workbook }) => {
      const list = { source: "0;5,1;5", inCellDropDown: true };
      workbook.worksheets.getActiveWorksheet().getRange("B5").dataValidation.rule = { list };
    });
    await pane.expectRefused(sortByLength, /drop-down for Input!B7 has both commas and semicolons/);
  });
});

it.each(["answered", "refused", "ignored"])(
  "knows a sheet's own names where nested loads are %s",
  async (nestedLoads) => {
    await excel.load({ Input: [["**t"], ["all"], ["length", "mass"], ["m", "kg"], [31]] }, { nestedLoads });
    await excel.user.addName("first_length", "=Input!$A$5", "Input");
    await excel.type("B5", "=first_length*2");
    await excel.openPane();
    await pane.expectText(/Gives m, but the column says kg/);
  },
);
