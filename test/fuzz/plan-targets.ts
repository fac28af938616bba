import assert from "node:assert/strict";
import fc from "fast-check";
import { planAddConverted, planConvertInPlace } from "../../src/core/actions/convert-units.js";
import { formOf, planDescribeTable, planMakeTemplate } from "../../src/core/actions/describe-table.js";
import { planDropDowns } from "../../src/core/actions/drop-downs.js";
import { planAddRows, planEditHeader, planTranspose } from "../../src/core/actions/edit-table.js";
import { planImport } from "../../src/core/actions/import-sheets.js";
import { planInsertMissing, planInsertTable } from "../../src/core/actions/insert-table.js";
import { findPlainRange, planMakeTable } from "../../src/core/actions/make-table.js";
import { workbookPatterns } from "../../src/core/actions/patterns.js";
import { planPrettify } from "../../src/core/actions/prettify.js";
import { planReportSheet } from "../../src/core/actions/problem-report.js";
import { planAddMetadata, planAddRevision } from "../../src/core/actions/sheet-notes.js";
import { planAddTables, planAppend, planSort, soundTable } from "../../src/core/actions/table-data.js";
import { planResultsInCopy, planResultsInPlace } from "../../src/core/actions/write-results.js";
import { checkSheets, checkOptionsIn } from "../../src/core/document/check.js";
import { fixesFor, planFixAll } from "../../src/core/document/fixes.js";
import { addressOf, area } from "../../src/core/model/address.js";
import { tableBlocks } from "../../src/core/model/blocks.js";
import { rowCount, valuesOf } from "../../src/core/model/table.js";
import { refOf } from "../../src/core/model/workbook.js";
import { planUseTemplate } from "../../src/core/settings/stored-template.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { bookOf, carryOut, entered } from "../core/plans.js";
import { gridsOf, sheets, UNITS } from "./grids.js";
import { target, unlessRefused } from "./target.js";
import { oneOf } from "./texts.js";
import * as columns from "../../src/core/actions/edit-columns.js";

const namesOf = (book) => book.sheets.map(({ grid }) => grid.name);
const tablesOf = (book) =>
  book.sheets.flatMap((sheet) => tableBlocks(sheet).map((block) => ({ sheet, block, ref: refOf(sheet, block) })));
const summary = ({ sheet, area, rule, message }) => `${sheet}!${addressOf(area)} ${rule}: ${message}`;

async function eachFixHasAnEffect(book) {
  const problemsOf = (workbook) => workbook.sheets.flatMap(({ problems }) => problems);
  for (const problem of problemsOf(book))
    for (const fix of fixesFor(book, problem)) {
      const after = await unlessRefused(() => carryOut(book, () => fix));
      if (!after) continue;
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

async function fixAllKeepsValues(book) {
  const plan = planFixAll(book, namesOf(book));
  const after = await unlessRefused(() => carryOut(book, () => plan));
  if (after) assertSameValues(book, after, "Fix all");
}

const PATTERN = workbookPatterns(
  bookOf(entered("**p", "all", "a;b", "text;m", "", "::p.is_template", ":a.choice;x")),
)[0];
const CONVERTS_TO = { m: "ft", mm: "m", "%": "-", "-": "%", kN: "N", "°C": "K" };
const DAY = "2031-03-05";

const commentRow = ({ blocks }) => blocks.findLast(({ kind }) => kind === "comment")?.row;

function withTemplate(book) {
  const [{ key, value }] = planUseTemplate(book, "team.xlsx", [entered("**q", "all", "a", "m")]).edits;
  const stored = new Map([[key, value]]);
  const grids = book.sheets.map(({ grid }) => grid);
  return { ...book, stored, sheets: checkSheets(grids, checkOptionsIn(stored)) };
}

function described({ block, sheet, text }) {
  const shown = formOf(block, sheet.appliedSpecs.get(block)?.own);
  return [shown, { ...shown, description: text, columns: shown.columns.map((each) => ({ ...each, choices: "1" })) }];
}

/** These may change the table they are given. */
const TABLE_PLANNERS = {
  header: ({ book, ref, text }) => planEditHeader(book, ref, { name: text, destinations: text }),
  addRows: ({ book, ref, block, number }) => planAddRows(book, ref, number % (rowCount(block.table) + 1), 2),
  transpose: ({ book, ref }) => planTranspose(book, ref),
  addColumn: ({ book, ref, block, number, text, unit }) =>
    columns.planAddColumns(book, ref, number % (block.table.columns.length + 1), [{ name: text, unit }]),
  renameColumn: ({ book, column, text }) => columns.planRenameColumn(book, column, text),
  moveColumn: ({ book, column, block, row }) => columns.planMoveColumn(book, column, row % block.table.columns.length),
  deleteColumn: ({ book, column }) => columns.planDeleteColumn(book, column),
  convert: ({ book, conversion }) => atOnce(planConvertInPlace(book, [conversion])),
  addConverted: ({ book, conversion }) => planAddConverted(book, [conversion]),
  sort: ({ book, ref, column, row }) => planSort(book, ref, row % 2 ? "reverse" : [{ column: column.column }]),
  append: ({ book, ref, row }) => planAppend(book, ref, tablesOf(book)[row % tablesOf(book).length].ref),
};

/** These may change no table. */
const OTHER_PLANNERS = {
  decimals: ({ book, column, number }) => columns.planSetDecimals(book, column, number % 5),
  describe: (given) => planDescribeTable(given.book, given.looks, given.ref, ...described(given)),
  makeTemplate: (given) => planMakeTemplate(given.book, given.ref, described(given)[1]),
  addTable: ({ book, looks, ref }) => planAddTables(book, looks, [soundTable(book, ref)], ref),
  insert: ({ book, looks, ref, row }) => planInsertTable(book, looks, { sheet: ref.sheet, row }, { pattern: PATTERN }),
  insertMissing: ({ book, looks, ref }) => planInsertMissing(withTemplate(book), looks, ref.sheet),
  makeTable: ({ book, sheet, row, number, text }) =>
    planMakeTable(book, findPlainRange(sheet, area(commentRow(sheet) ?? row, number % 2)), text),
  metadata: ({ book, ref, text }) => planAddMetadata(book, ref.sheet, text, text),
  revision: ({ book, ref, text }) =>
    planAddRevision(book, ref.sheet, { date: DAY, revision: text, author: text, description: text }),
  report: ({ book }) => planReportSheet(book, namesOf(book), DAY),
  import: ({ book }) => atOnce(planImport(book, book.sheets)),
  resultsInCopy: ({ book, ref }) => planResultsInCopy(book, ref.sheet, new Map()),
  dropDowns: ({ book, looks }) => planDropDowns(book, looks, namesOf(book)),
  prettify: ({ book, looks, ref, row }) => planPrettify(book, looks, row % 2 ? { table: ref } : {}),
};

const PLANNERS = {
  ...TABLE_PLANNERS,
  ...OTHER_PLANNERS,
  resultsInPlace: ({ book, ref }) => planResultsInPlace(book, ref.sheet, new Map()),
};

const reading = ({ ref, block: { table } }) =>
  JSON.stringify([
    [ref.sheet, table.name, table.destinations],
    table.columns.map((column) => [column.name, column.unit, valuesOf(column)]),
  ]);

async function otherTablesStay({ lines, planner, pick, ...given }) {
  const book = bookOf(...gridsOf(lines));
  const tables = tablesOf(book);
  const chosen = tables[pick % tables.length];
  if (!chosen) return;
  const index = given.number % (chosen.block.table.columns.length || 1);
  const { name = "", unit = "" } = chosen.block.table.columns[index] ?? {};
  const column = { ...chosen.ref, column: name, index };
  const all = {
    ...given,
    ...chosen,
    book,
    column,
    conversion: { ref: column, unit, to: CONVERTS_TO[unit] ?? given.unit },
  };
  const after = await unlessRefused(() => carryOut(book, (_, looks) => PLANNERS[planner]({ ...all, looks })));
  if (!after) return;
  const mayChange = (table) =>
    planner === "resultsInPlace"
      ? table.block.table.columns.some(({ expressions }) => expressions.size > 0)
      : planner in TABLE_PLANNERS && table === chosen;
  const readings = tablesOf(after).map(reading);
  for (const table of tables.filter((each) => !mayChange(each)))
    assert(readings.includes(reading(table)), `${planner} changes ${reading(table)}. Now:\n${readings.join("\n")}`);
}

export const PLAN_TARGETS = [
  target("fixes", sheets, (lines) => eachFixHasAnEffect(bookOf(...gridsOf(lines)))),
  target("fix all", sheets, (lines) => fixAllKeepsValues(bookOf(...gridsOf(lines)))),
  target(
    "planners",
    fc.record({
      lines: sheets,
      planner: fc.noBias(oneOf(Object.keys(PLANNERS))),
      pick: fc.nat(7),
      number: fc.nat(11),
      row: fc.nat(15),
      text: oneOf(["n", "n", "n", "a", "t", "", "n*", "**n", ":n", "n:", "a.b", "=1", "5"]),
      unit: oneOf(["m", "mm", ...UNITS]),
    }),
    otherTablesStay,
  ),
];
