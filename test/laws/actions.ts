// Every planner and fix as plain data, which can be shrunk, printed and sent to a page.
import fc from "fast-check";
import { planConvertInPlace } from "../../src/core/actions/convert-units.js";
import { planAddConverted } from "../../src/core/actions/add-converted.js";
import { planAddCalculated } from "../../src/core/actions/calculated-column.js";
import { formOf, planDescribeTable, planMakeTemplate } from "../../src/core/actions/describe-table.js";
import { planDropDowns } from "../../src/core/actions/drop-downs.js";
import * as columns from "../../src/core/actions/edit-columns.js";
import { planEditHeader, planTranspose } from "../../src/core/actions/edit-table.js";
import { planAddRows, planDeleteRows } from "../../src/core/actions/edit-rows.js";
import { planImport } from "../../src/core/actions/import-sheets.js";
import { planInsertMissing, planInsertTable } from "../../src/core/actions/insert-table.js";
import { findPlainRange, planMakeTable } from "../../src/core/actions/make-table.js";
import { workbookPatterns } from "../../src/core/actions/patterns.js";
import { planPrettify } from "../../src/core/actions/prettify.js";
import { planReportSheet } from "../../src/core/document/problem-report.js";
import { planAddMetadata, planAddRevision } from "../../src/core/actions/sheet-notes.js";
import { planSwitchRule } from "../../src/core/actions/switch-rule.js";
import { planAddTables, planSort, soundTable } from "../../src/core/actions/table-data.js";
import { planAppend, planMergeInto } from "../../src/core/actions/take-rows.js";
import { planResultsInCopy, planResultsInPlace } from "../../src/core/actions/write-results.js";
import { checkSheets, checkOptionsIn } from "../../src/core/document/check.js";
import { fixesFor, planFix, planFixAll } from "../../src/core/document/fixes.js";
import { area } from "../../src/core/model/address.js";
import { tableBlocks } from "../../src/core/model/blocks.js";
import { StarTableError } from "../../src/core/model/errors.js";
import { columnOf } from "../../src/core/model/build-table.js";
import { rowCount, valuesOf } from "../../src/core/model/table.js";
import { refOf } from "../../src/core/model/workbook.js";
import { planDropTemplate, planUseTemplate } from "../../src/core/settings/stored-template.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { bookOf, entered } from "../core/plans.js";

export const namesOf = (book) => book.sheets.map(({ grid }) => grid.name);
export const tablesOf = (book) =>
  book.sheets.flatMap((sheet) => tableBlocks(sheet).map((block) => ({ sheet, block, ref: refOf(sheet, block) })));

const PATTERN = workbookPatterns(
  bookOf(entered("**p", "all", "a;b", "text;m", "", "::p.is_template", ":a.choice;x")),
)[0];
const TEMPLATE = entered("**q", "all", "a", "m");
const CONVERTS_TO = { m: "ft", mm: "m", "%": "-", "-": "%", kN: "N", "°C": "K" };
const DAY = "2031-03-05";

const commentRow = ({ blocks }) => blocks.findLast(({ kind }) => kind === "comment")?.row;

export function withTemplate(book) {
  const [{ key, value }] = planUseTemplate(book, "team.xlsx", [TEMPLATE]).edits;
  const stored = new Map([[key, value]]);
  const grids = book.sheets.map(({ grid }) => grid);
  return { ...book, stored, sheets: checkSheets(grids, checkOptionsIn(stored)) };
}

function described({ block, sheet, text }) {
  const shown = formOf(block, sheet.appliedSpecs?.get(block)?.own);
  return [shown, { ...shown, description: text, columns: shown.columns.map((each) => ({ ...each, choices: "1" })) }];
}

/** The table with one value of a column changed, so that merging it in by that column finds old keys and a new one. */
function withAnotherKey(table, index, row) {
  const changed = (column) => {
    const other = { text: "Q7", number: 77.5 }[column.type];
    const values = valuesOf(column).map((value, at, all) => (at === row % all.length ? (other ?? value) : value));
    return columnOf(column.name, column.unit, values);
  };
  return { ...table, columns: table.columns.map((column, at) => (at === index ? changed(column) : column)) };
}

/** These may change the table they are given. */
export const TABLE_PLANNERS = {
  header: ({ book, ref, text }) => planEditHeader(book, ref, { name: text, destinations: text }),
  addRows: ({ book, ref, block, number }) => planAddRows(book, ref, number % (rowCount(block.table) + 1), 2),
  deleteRows: ({ book, ref, block, number }) => planDeleteRows(book, ref, number % rowCount(block.table), 1),
  addCalculated: ({ book, ref, conversion, text }) =>
    planAddCalculated(book, ref, {
      name: text,
      expression: `2 * \`${conversion.ref.column}\` + 3[${conversion.unit}]`,
      unit: "",
    }),
  transpose: ({ book, ref }) => planTranspose(book, ref),
  addColumn: ({ book, ref, block, number, text, unit }) =>
    columns.planAddColumns(book, ref, number % (block.table.columns.length + 1), [{ name: text, unit }]),
  renameColumn: ({ book, column, text }) => columns.planRenameColumn(book, column, text),
  moveColumn: ({ book, column, block, row }) => columns.planMoveColumn(book, column, row % block.table.columns.length),
  deleteColumn: ({ book, column }) => columns.planDeleteColumn(book, column),
  convert: ({ book, conversion }) => atOnce(planConvertInPlace(book, [conversion])),
  addConverted: ({ book, conversion }) => planAddConverted(book, [conversion]),
  addConvertedValues: ({ book, conversion }) => planAddConverted(book, [conversion], { asValues: true }),
  sort: ({ book, ref, column, row }) => atOnce(planSort(book, ref, row % 2 ? "reverse" : [{ column: column.column }])),
  append: ({ book, ref, row }) =>
    planAppend(book, ref, soundTable(book, tablesOf(book)[row % tablesOf(book).length].ref)),
  mergeInto: ({ book, ref, column, row }) =>
    atOnce(planMergeInto(book, ref, withAnotherKey(soundTable(book, ref), column.index, row), [column.column])),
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
  switchRule: ({ book }) => planSwitchRule(book, { id: "empty-cell", title: "Empty cell" }, false),
  useTemplate: ({ book }) => planUseTemplate(book, "team.xlsx", [TEMPLATE]),
  dropTemplate: ({ book }) => planDropTemplate(withTemplate(book)),
  prettify: ({ book, looks, ref, row }) => atOnce(planPrettify(book, looks, row % 2 ? { table: ref } : {})),
};

export const PLANNERS = {
  ...TABLE_PLANNERS,
  ...OTHER_PLANNERS,
  resultsInPlace: ({ book, ref }) => planResultsInPlace(book, ref.sheet, new Map()),
};

const FIXERS = {
  fix({ book, looks, pick, row }) {
    const offers = book.sheets
      .flatMap(({ problems }) => problems)
      .flatMap((problem) => fixesFor(book, problem).map(({ title }) => ({ problem, title })));
    const offer = offers[(16 * pick + row) % offers.length];
    if (!offer) throw new StarTableError("No fix is on offer.");
    return planFix(book, looks, offer.problem, offer.title);
  },
  fixAll: ({ book }) => planFixAll(book, namesOf(book)),
};

const ACTIONS = { ...PLANNERS, ...FIXERS };
export const ACTION_NAMES = Object.keys(ACTIONS);

/** What a user chose and typed. The numbers pick a table, a column and a row, and wrap round. */
export interface Choices {
  readonly pick: number;
  readonly number: number;
  readonly row: number;
  readonly text: string;
  readonly unit: string;
}

export const choicesFrom = (texts: string[], units: string[]): fc.Arbitrary<Choices> =>
  fc.noBias(
    fc.record({
      pick: fc.nat(7),
      number: fc.nat(11),
      row: fc.nat(15),
      text: fc.constantFrom(...texts),
      unit: fc.constantFrom(...units),
    }),
  );

/** Choices that a planner has no cause to refuse. */
export const soundChoices = choicesFrom(["n", "extra"], ["m", "kN", "text", "onoff"]);

export function chosenTable(book, { pick }: Choices) {
  const tables = tablesOf(book);
  return tables[pick % tables.length];
}

/** The planner that the pane would hand to the applier. */
export const plannerFor = (name: string, choices: Choices) => (book, looks) => {
  const chosen = chosenTable(book, choices);
  if (!chosen) throw new StarTableError("There is no table.");
  const index = choices.number % (chosen.block.table.columns.length || 1);
  const { name: heading = "", unit = "" } = chosen.block.table.columns[index] ?? {};
  const column = { ...chosen.ref, column: heading, index };
  const conversion = { ref: column, unit, to: Object.hasOwn(CONVERTS_TO, unit) ? CONVERTS_TO[unit] : choices.unit };
  return ACTIONS[name]({ ...choices, ...chosen, book, looks, column, conversion });
};
