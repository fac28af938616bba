import { describe, expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
const note = { kind: "note", posts: [{ author: "Surveyor", text: "Measured twice" }] } as const;
const thread = {
  kind: "thread",
  posts: [
    { author: "Checker", text: "Too long?" },
    { author: "Designer", text: "As drawn" },
  ],
  isResolved: true,
} as const;
/** The first set at which Excel shows threads, and whether they are resolved. */
const SHOWS_THREADS = { apiVersion: "1.11" };
const rows = piles(["P1", 31, "=IF(B5>30,1,0)"], ["P2", { value: 28.5, fill: "#FFFF00" }, 0], ["P3", 30, 1]);
const sheet = async () => (await excel.snapshot()).sheets.Input;
const open = (annotations, switches = {}) =>
  excel.open({ Input: { rows, annotations }, Calc: [["=Input!B5*2", "=SUM(Input!B5:B7)"]] }, switches);
const comment = (address) =>
  excel.run(async (context, at) => {
    const input = context.workbook.worksheets.getItem("Input");
    input.comments.add(input.getRange(at), "Later");
    await context.sync();
  }, address);

describe("notes and threaded comments", () => {
  it.each(["1.15", "1.9"])("follow a sort with their authors, and come back, on ExcelApi %s", async (apiVersion) => {
    await open({ B5: thread, A6: note, C5: note, A3: note }, { apiVersion });
    await pane.action("B5", "Sort");
    await pane.expectUndoable(async () => {
      expect(await pane.press("Sort")).toBe('Done: sort "piles".');
      const { sheets } = await excel.snapshot();
      expect(Object.keys(sheets)).toEqual(["Input", "Calc"]);
      expect(sheets.Input.annotations).toEqual({ B7: thread, A5: note, C7: note, A3: note });
      expect(sheets.Input.cells).toMatchObject({
        B5: { value: 28.5, fill: "#FFFF00" },
        C7: { formula: "=IF(B7>30,1,0)" },
      });
      expect(sheets.Calc.cells).toMatchObject({ A1: { value: 62 }, B1: { formula: "=SUM(Input!B5:B7)" } });
    });
  });

  it("follow a moved column", async () => {
    await open({ B5: thread, B3: note });
    await pane.action("B5", "Move a column");
    await pane.expectUndoable(async () => {
      await pane.press("Move column");
      const { cells, annotations } = await sheet();
      const letter = ["A", "C"].find((column) => cells[`${column}3`].value === "length");
      expect(annotations).toEqual({ [`${letter}5`]: thread, [`${letter}3`]: note });
    });
  });

  it("follow a transposed table into new rows, and one on an empty cell is not pasted over", async () => {
    const wide = [["**t"], ["all"], ["a", "b", "c", "d"], ["m", "m", "m", "m"], [1, 2, 3, 4], [], ["**u"], ["all"]];
    await excel.open({ Input: { rows: wide, annotations: { D5: thread, A7: note } } });
    await pane.action("A5", "Transpose");
    await pane.expectUndoable(async () => {
      await pane.press("Transpose table");
      expect((await sheet()).annotations).toEqual({ C6: thread, A8: note });
    });
    await open({ D3: note, A6: thread });
    await pane.action("A5", "Transpose");
    await pane.press("Transpose table");
    expect((await sheet()).annotations).toEqual({ A6: note, D3: thread });
  });

  it("follow a misplaced table to column A", async () => {
    const misplaced = piles().map((row) => ["aside", "", ...row]);
    await excel.open({ Input: { rows: misplaced, annotations: { D5: thread, C1: note } } });
    await pane.expectUndoable(async () => {
      await pane.fix("C1", /^Move the table/);
      expect((await sheet()).annotations).toEqual({ B13: thread, A9: note });
    });
  });

  it("are named before their column is deleted, and Undo writes a thread again", async () => {
    await open({ C6: thread }, SHOWS_THREADS);
    await pane.action("C5", "Delete a column");
    await pane.expectRefused(() => pane.press("Delete column"), /would delete the comment in Input!C6/);
    expect(await pane.press("Do it anyway")).toMatch(/^Done/);
    expect((await sheet()).annotations).toEqual({});
    await pane.undo();
    expect((await sheet()).annotations).toMatchObject({
      C6: { posts: [{ text: "Checker: Too long?" }, { text: "Designer: As drawn" }], isResolved: true },
    });
  });

  it("keep Undo from deleting the rows that they were written on", async () => {
    await open({}, SHOWS_THREADS);
    await pane.action("A7", "Add rows");
    await pane.press("Add rows");
    const row = (await excel.values("Input")).findIndex(([id]) => id === "-") + 1;
    await comment(`B${row}`);
    await pane.expectRefused(pane.undo, `would delete the comment in Input!B${row}`);
  });

  it("go back with their cells even if written after the sort", async () => {
    await open({}, SHOWS_THREADS);
    await pane.action("B5", "Sort");
    await pane.press("Sort");
    await comment("B7");
    await pane.undo();
    expect(Object.keys((await sheet()).annotations)).toEqual(["B5"]);
  });

  it("are named where they cannot be carried, and unseen notes are spoken of once", async () => {
    await excel.open({ Input: { rows: piles(), annotations: { B5: thread } } }, SHOWS_THREADS);
    await excel.user.setWorkbook({ isProtected: true });
    await pane.action("B5", "Sort");
    await pane.expectRefused(() => pane.press("Sort"), /would leave the comment in Input!B5 behind/);
    expect(await pane.press("Do it anyway")).toMatch(/^Done.*If these cells had notes/);
    await pane.press("Just reverse the rows");
    expect(await pane.press("Do it anyway")).toBe('Done: reverse "piles".');
  });

  it.each([1, 2, 3, 4, 5])("are where they were, or where they belong, if write %i fails midway", async (nth) => {
    await open({ B5: thread, A6: note });
    const before = await excel.snapshot();
    await pane.action("B5", "Sort");
    await excel.beforeBatch(nth, () => excel.configure({ failAt: { action: 2 } }), "writes");
    const said = await pane.press("Sort");
    await excel.configure({ failAt: null });
    if (said.startsWith("Done")) expect((await sheet()).annotations).toEqual({ B7: thread, A5: note });
    else expect(await excel.snapshot()).toEqual(before);
  });
});
