import assert from "node:assert/strict";
import fc from "fast-check";
import { fixesFor, planFixAll } from "../../src/core/document/fixes.js";
import { addressOf } from "../../src/core/model/address.js";
import { valuesOf } from "../../src/core/model/table.js";
import { bookOf, carryOut } from "../core/plans.js";
import { choicesFrom, chosenTable, namesOf, plannerFor, PLANNERS, TABLE_PLANNERS, tablesOf } from "../laws/actions.js";
import { gridsOf, sheets, UNITS } from "./grids.js";
import { target, unlessRefused } from "./target.js";

const summary = ({ sheet, area, rule, message }) => `${sheet}!${addressOf(area)} ${rule}: ${message}`;

async function eachFixHasAnEffect(book, tally) {
  const problemsOf = (workbook) => workbook.sheets.flatMap(({ problems }) => problems);
  for (const problem of problemsOf(book))
    for (const fix of fixesFor(book, problem)) {
      const after = await unlessRefused(() => carryOut(book, () => fix));
      if (!after) continue;
      tally.add("fix");
      if (fix.safe) assertSameValues(book, after, fix.title);
      const count = (workbook) => problemsOf(workbook).filter((each) => summary(each) === summary(problem)).length;
      // After a shift, the same fault of the next row or column may have come to that cell.
      const shifts = fix.edits.some(({ kind }) => kind === "insert" || kind === "delete");
      const isOther = shifts && problemsOf(after).map(summary).join() !== problemsOf(book).map(summary).join();
      assert(isOther || count(after) < count(book), `"${fix.title}" leaves ${summary(problem)}`);
    }
}

/** Safe fixes only write cells, so each table is still in its place. */
function assertSameValues(before, after, title: string) {
  for (const { block, ref } of tablesOf(before)) {
    const now = tablesOf(after).find((other) => other.ref.sheet === ref.sheet && other.ref.row === ref.row);
    block.table.columns.forEach((column, index) => {
      const values = valuesOf(now.block.table.columns[index]);
      valuesOf(column).forEach((value, row) => {
        const place = `${ref.sheet}, ${ref.name}.${column.name}[${row}]`;
        assert(value === null || value === values[row], `"${title}" makes ${values[row]} of ${value} in ${place}`);
      });
    });
  }
}

async function fixAllKeepsValues(book, tally) {
  const plan = planFixAll(book, namesOf(book));
  const after = await unlessRefused(() => carryOut(book, () => plan));
  if (!after || plan.edits.length === 0) return;
  tally.add("fixAll");
  assertSameValues(book, after, "Fix all");
}

const reading = ({ ref, block: { table } }) =>
  JSON.stringify([
    [ref.sheet, table.name, table.destinations],
    table.columns.map((column) => [column.name, column.unit, valuesOf(column)]),
  ]);

async function otherTablesStay(book, name: string, choices, tally) {
  let plan;
  const after = await unlessRefused(() =>
    carryOut(book, (_, looks) => (plan = plannerFor(name, choices)(book, looks))),
  );
  if (!after) return;
  if (plan.edits.length > 0) tally.add(name);
  const chosen = name in TABLE_PLANNERS ? chosenTable(book, choices).block : undefined;
  // Expressions follow a parameter's new name or unit.
  const rewritesExpressions =
    name === "resultsInPlace" || (/rename|convert/i.test(name) && chosen?.table.name === "parameters");
  const mayChange = ({ block }) =>
    block === chosen || (rewritesExpressions && block.table.columns.some(({ expressions }) => expressions.size > 0));
  const readings = tablesOf(after).map(reading);
  for (const table of tablesOf(book).filter((each) => !mayChange(each)))
    assert(readings.includes(reading(table)), `${name} changes ${reading(table)}. Now:\n${readings.join("\n")}`);
}

const choices = choicesFrom(
  ["n", "n", "n", "a", "t", "", "n*", "**n", ":n", "n:", "a.b", "=1", "5"],
  ["m", "mm", ...UNITS],
);

export const PLAN_TARGETS = [
  target("fixes", sheets, (lines, tally) => eachFixHasAnEffect(bookOf(...gridsOf(lines)), tally), ["fix"]),
  target("fix all", sheets, (lines, tally) => fixAllKeepsValues(bookOf(...gridsOf(lines)), tally), ["fixAll"]),
  target(
    "planners",
    fc.record({ lines: sheets, choices }),
    async ({ lines, choices }, tally) => {
      const book = bookOf(...gridsOf(lines));
      for (const name of Object.keys(PLANNERS)) await otherTablesStay(book, name, choices, tally);
    },
    Object.keys(PLANNERS),
  ),
];
