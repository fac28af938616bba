import { describe, expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
const flagged = async () => (await excel.stats()).flaggedBatches;
const dated = (cell) => [["**log"], ["all"], ["day"], ["datetime"], [cell]];

async function openQuietly(workbook, switches = {}) {
  await excel.open(workbook, switches);
  await pane.button("Check again").waitFor();
  await excel.idle();
  await excel.resetStats();
}

describe("checking only reads", () => {
  it.each(["1.9", "1.15"])("leaves Ctrl+Z to the user at ExcelApi %s", async (apiVersion) => {
    await openQuietly({ Input: piles(), Log: dated(null) }, { apiVersion });
    const before = await excel.snapshot();
    await excel.type("B5", "oops");
    await pane.expectProblems(["B5"]);
    await excel.type("Log!A5", "2024-06-11");
    await excel.user.activateSheet("Log");
    await excel.select("Input!B6");
    await pane.problem("B5").click();
    for (const view of ["Tables", "Insert", "Files", /^Problems/]) await pane.tab(view);
    await pane.button("Help").click();
    await excel.idle();
    expect(await flagged()).toBe(0);
    await excel.user.undo();
    await excel.user.undo();
    expect(await excel.snapshot()).toEqual(before);
  });

  it("asks for the date system once where no cell shows it", async () => {
    await openQuietly({ Input: piles() }, { date1904: true });
    await excel.user.format("F1", { numberFormat: "mmmm" });
    for (const serial of [40_000, 40_001]) {
      await excel.type("F1", serial);
      await excel.idle();
    }
    expect(await flagged()).toBe(1);
  });

  it("loses Ctrl+Z to Check again, which asks for merges", async () => {
    await openQuietly({ Input: piles() }, { apiVersion: "1.20" });
    await excel.type("B5", 7);
    await pane.button("Check again").click();
    await excel.idle();
    await excel.user.undo();
    expect((await excel.values())[4][1]).toBe(7);
  });
});

describe("from ExcelApi 1.20", () => {
  const open = () => openQuietly({ Input: piles(["P1", "31", 1], ["P2", 28, 0]) }, { apiVersion: "1.20" });
  const fix = () => pane.fix("B5", "Enter as a number");
  const prettify = async () => {
    await pane.tab("Tables");
    await pane.button("Prettify").click();
    return pane.press("Prettify");
  };

  it.each([
    ["a fix", fix],
    ["Prettify", prettify],
  ])("Ctrl+Z takes back %s, and the pane's Undo notices", async (_, act) => {
    await open();
    const before = await excel.snapshot();
    expect(await act()).toMatch(/^Done/);
    await excel.idle();
    await excel.user.undo();
    expect(await excel.snapshot()).toEqual(before);
    await excel.resetStats();
    expect(await pane.undo()).toMatch(/already/);
    expect((await excel.stats()).writeActions).toBe(0);
  });

  it("the pane's Undo still works, and still refuses over later typing", async () => {
    await open();
    await pane.expectUndoable(fix);
    await fix();
    await excel.type("B5", 5);
    await pane.expectRefused(pane.undo, /B5 changed since/);
  });

  it("writes without a group where Excel refuses one", async () => {
    await open();
    await excel.configure({ failAt: { action: 1, code: "UndoNotSupported" } });
    expect(await fix()).toMatch(/^Done/);
    expect((await excel.values())[4][1]).toBe(31);
  });
});

it("goes on checking while a chart sheet is active", async () => {
  await excel.load({ Input: piles(["P1", "oops", 1]) });
  await excel.user.activateChartSheet();
  await excel.openPane();
  await pane.expectProblems(["B5"]);
  await pane.problem("B5").click();
  await excel.type("B5", 3);
  await pane.expectProblems([]);
});

it("notices a pick from a drop-down, whether the cursor stays or leaves", async () => {
  await openQuietly({ Input: piles() });
  await excel.user.validate("C5:C7", { rule: { list: { inCellDropDown: true, source: "0,1,maybe" } } });
  await excel.select("C5");
  await excel.idle();
  await excel.user.pick("C5", "maybe");
  await pane.expectProblems(["C5"]);
  await excel.idle();
  await excel.user.pick("C5", 1);
  await excel.select("A1");
  await pane.expectProblems([]);
  expect(await flagged()).toBe(0);
});
