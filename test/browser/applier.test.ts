import { describe, expect, it } from "vitest";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const fixable = () => piles(["P1", "", 1], ["P2", "", 0], ["P3", 30, 1]);
const fixAll = () => pane.press("Fix all");

describe("refusals, with nothing written", () => {
  it.each([
    ["a protected sheet", () => excel.user.protect(), /"Input" is protected.*Unprotect Sheet/],
    ["a filter", () => excel.user.filter("7:7"), /filter hides rows.*Clear/],
    ["merged cells", () => excel.user.merge("B5:B6"), /merged cells Input!B5:B6.*Unmerge/],
    ["cell-edit mode", () => excel.configure({ cellEditMode: true }), /cell is being edited.*Enter or Esc/],
    ["hidden rows", () => excel.user.hideRows("6:6"), /Rows are hidden in Input!B5:B6/],
    ["a read-only workbook", () => excel.user.setWorkbook({ isReadOnly: true }), /read-only/],
    ["an Excel table's edge", () => excel.user.addTable("A3:C4"), /Excel table "Table1"/],
  ])("%s", async (_, obstruct, words) => {
    await excel.open({ Input: fixable() }, { apiVersion: "1.15" });
    await pane.expectProblems(["B5:B6"]);
    await obstruct();
    await pane.expectRefused(fixAll, words);
    expect((await excel.stats()).writeActions).toBe(0);
  });

  it("a spill", async () => {
    await excel.open({ Input: piles(["P1", "=SEQUENCE(2)", 1], ["P2", null, 0]) });
    await pane.action("A5", "Add rows");
    await pane.choose("Place", "After the cursor's row");
    await pane.expectRefused(() => pane.press("Add rows"), /spills its results into Input!B6/);
  });

  it("merged cells on ExcelApi 1.9, which cannot list them, by reading back", async () => {
    await excel.open({ Input: fixable() }, { apiVersion: "1.9" });
    await excel.user.merge("B5:B6");
    await pane.expectRefused(fixAll, /B6 should hold - but holds empty. Merged cells.*put back/);
  });
});

describe("other people's edits", () => {
  it("does not overwrite a cell edited between preview and apply", async () => {
    await excel.open({ Input: piles(["P1", 31, "yes"]) });
    await pane.problem("C5").click();
    await pane.expectText(/yes → 1/);
    await excel.idle();
    await excel.beforeBatch(1, () => excel.coauthor.type("C5", "no"));
    expect(await pane.press("Enter as 1 or 0")).toMatch(/C5 changed in the meantime/);
    expect([(await excel.values())[4][2], (await excel.stats()).writeActions]).toEqual(["no", 0]);
  });

  it("puts back what a co-author typed in the instant before the write", async () => {
    await excel.open({ Input: fixable() });
    await excel.beforeBatch(1, () => excel.coauthor.type("B6", 27), "writes");
    expect(await fixAll()).toMatch(/Input!B6 changed while StarTable was writing. Everything was put back/);
    expect(trimmed(await excel.values())).toEqual(piles(["P1", "", 1], ["P2", 27, 0], ["P3", 30, 1]));
  });

  it("carries on when the sheet is renamed in the middle, and can still undo", async () => {
    await excel.open({ Input: fixable() });
    await excel.beforeBatch(1, () => excel.coauthor.renameSheet("Input", "Renamed"), "writes");
    expect(await fixAll()).toMatch(/^Done/);
    expect(await pane.undo()).toMatch(/^Undone/);
    expect(trimmed(await excel.values("Renamed"))).toEqual(fixable());
  });

  it("says so when the sheet is deleted in the middle", async () => {
    await excel.open({ Input: fixable(), Other: piles() });
    await excel.beforeBatch(1, () => excel.coauthor.deleteSheet("Input"), "writes");
    expect(await fixAll()).toMatch(/sheet was deleted/);
    expect(trimmed(await excel.values("Other"))).toEqual(piles());
  });
});

describe("Undo", () => {
  it("refuses when the cells were edited since, but not for an edit elsewhere", async () => {
    await excel.open({ Input: fixable() });
    await fixAll();
    await excel.type("B5", 12);
    await pane.expectRefused(pane.undo, /Cannot undo "fix 2 cells": Input!B5 changed since/);
    await excel.type("B5", "-");
    await excel.type("B7", 99);
    expect(await pane.undo()).toMatch(/^Undone/);
    expect((await excel.values()).slice(4).map((row) => row[1])).toEqual(["", "", 99]);
  });

  it("does not delete inserted rows that someone has typed in", async () => {
    await excel.open({ Input: piles() });
    await pane.action("A5", "Add rows");
    await pane.press("Add rows");
    await excel.type("H8", "note");
    await pane.expectRefused(pane.undo, /Input!H8 changed since/);
  });
});

describe("a batch that fails", () => {
  const styled = [
    ...piles(
      ["P1", { value: 31, fill: "#FFFF00", numberFormat: "0.0" }, 1],
      ["P2", "=B5*2", { value: 0, bold: true }],
    ).map((row, index) => (index === 4 ? [...row, "", "", "aside"] : row)),
    [":driven", "On site"],
    ["Below", "=B6+1"],
  ];

  // Transpose uses a scratch sheet, whose deletion alone is tried a second time.
  it.each([
    ["Delete a column", "C5", "Delete column", 0],
    ["Transpose", "A5", "Transpose table", 1],
  ])(
    "at each action of %s in turn leaves the sheet as it was",
    { timeout: 240_000 },
    async (action, cell, button, retried) => {
      await excel.open({ Input: styled }, { latency: 0 });
      await pane.action(cell, action);
      const before = await excel.snapshot();
      let actions, done;
      await pane.expectUndoable(async () => {
        await excel.resetStats();
        expect(await pane.press(button)).toMatch(/^Done/);
        actions = (await excel.stats()).writeActions;
        done = await excel.snapshot();
      });
      await excel.select(cell);
      expect(actions).toBeGreaterThan(3);
      const overcome = [];
      for (let failing = 1; failing <= actions; failing++) {
        await excel.configure({ failAt: { action: failing } });
        const said = await pane.press(button);
        if (said.startsWith("Done")) {
          overcome.push(failing);
          expect(await excel.snapshot()).toEqual(done);
          await pane.undo();
          await excel.select(cell);
        } else expect(said).toMatch(/Excel reported a failure.*Everything was put back/);
        expect(await excel.snapshot()).toEqual(before);
      }
      expect(overcome).toHaveLength(retried);
    },
  );

  it("names the cells affected if restoring fails too", async () => {
    // Cells that lie apart take a write each, so the first is changed when the second fails.
    const apart = piles(["P1", "", 1], ["P2", 28, 0], ["P3", "", 1]);
    await excel.open({ Input: apart }, { failAt: { action: 2, fromThenOn: true } });
    expect(await fixAll()).toMatch(/could not all be put back. Check Input!B5 and Input!B7/);
    expect((await excel.values()).slice(4).map((row) => row[1])).toEqual(["-", 28, ""]);
  });
});

it("keeps text as text, in the sheet and in the pane", async () => {
  const texts = [
    "=1+1",
    "001",
    "1-2",
    "TRUE",
    "'x",
    "-x",
    "<img src=x onerror=alert(1)>",
    "Mar 5",
    "#N/A",
    "@x",
    "50%",
  ];
  await excel.open({
    Input: [
      ["**t"],
      ["all"],
      ["n", "v"],
      ["-", "text"],
      ...texts.map((value, row) => [row, { value, numberFormat: row % 2 ? "@" : "General" }]),
      ["<img src=x onerror=alert(1)>"],
    ],
  });
  await pane.expectText(/"<img src=x onerror=alert\(1\)>"/);
  await pane.action("A5", "Transpose");
  await pane.expectUndoable(async () => {
    expect(await pane.press("Transpose table")).toMatch(/^Done/);
    expect(trimmed(await excel.values())[3]).toEqual(["v", "text", ...texts]);
    expect(
      Object.values((await excel.snapshot()).sheets.Input.cells).filter((cell) => cell.formula || cell.error),
    ).toEqual([]);
  });
  expect(await excel.pane.locator("img").count()).toBe(0);
});
