import { expect, it } from "vitest";
import { invert } from "../../src/core/edits/invert.js";
import { Looks } from "../../src/core/edits/looks.js";
import { simulate } from "../../src/core/edits/simulate.js";
import { undoStep } from "../../src/core/edits/undo-step.js";
import { originOf, planUndoUnlessUndone } from "../../src/core/edits/undone-elsewhere.js";
import { wholeRows } from "../../src/core/model/address.js";
import { readSheet } from "../../src/core/read/read-sheet.js";
import { atOnce } from "../../src/core/support/pausable.js";

const grid = { name: "Input", typed: true, rows: Array.from({ length: 6 }, () => ["dead", 1]) };

/** How many edits Undo plans after some edits, and after Excel has taken them back. */
function editsToUndo(edits) {
  const [before, after] = [new Map([["Input", grid]]), simulate([grid], edits)];
  const step = atOnce(undoStep("Edit", edits, atOnce(invert(edits, before, new Map(), new Looks())), after));
  const kept = { ...step, origin: atOnce(originOf(step, before, after)) };
  return [after, before].map((grids) => {
    const workbook = { sheets: [...grids.values()].map((each) => readSheet(each).sheet), stored: new Map() };
    const planning = planUndoUnlessUndone(kept, (name) => name, workbook, new Looks());
    for (;;) {
      const { done, value } = planning.next();
      if (done) return value.edits.length;
    }
  });
}

it.each([
  ["a changed cell", { kind: "cell", sheet: "Input", row: 1, column: 1, content: 2 }],
  ["a deleted row among its like", { kind: "delete", sheet: "Input", area: wholeRows(2, 1) }],
  ["an inserted row", { kind: "insert", sheet: "Input", area: wholeRows(2, 1) }],
  ["an added sheet", { kind: "addSheet", sheet: "New" }],
])("does not take back %s twice", (_, edit) => {
  const [whileDone, onceUndone] = editsToUndo([edit]);
  expect(whileDone).toBeGreaterThan(0);
  expect(onceUndone).toBe(0);
});
