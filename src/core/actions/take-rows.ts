// Another table's rows, from the workbook or from a file, go into a table and join its calculation.
import { calculationOf } from "../calculation/calculation.js";
import { columnRules } from "../calculation/rows/chains.js";
import { unitsOf } from "../calculation/sheet-policy.js";
import { lengthWithoutTotals } from "../calculation/totals.js";
import { cellEdit, type CellEdit, type Plan } from "../edits/plan.js";
import { StarTableError } from "../model/errors.js";
import { formulaAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { columnAt, columnNamed, valueAt, type Table } from "../model/table.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { inUnitsOf, isAbsent, nothingIn, takeRows } from "../operations/columns.js";
import { describeConflict, uniqueRows, type Conflict } from "../operations/combine.js";
import { identityOf } from "../operations/hash.js";
import { describeKey, keyColumns, KeyIndex } from "../operations/keys.js";
import { allRows } from "../operations/order.js";
import { endsTable } from "../read/markers.js";
import type { Pausable } from "../support/pausable.js";
import type { Located } from "../templates/lines.js";
import { isGiven } from "../templates/match.js";
import { count, list, quote } from "../text/wording.js";
import { cellFor } from "../write/table-cells.js";
import { planNewRows } from "./edit-rows.js";
import { soundTable } from "./table-data.js";

const CONFLICTS_TOLD = 3;

/** Adds the values of another table's rows at the end, in this table's units. Its calculated columns go on calculating. */
export function planAppend(workbook: Workbook, ref: TableRef, source: Table): Plan {
  const other = fitted(workbook, ref, source);
  const rows = allRows(other);
  return {
    ...appended(workbook, ref, other, rows),
    label: `append ${count(rows.length, "row")} to ${quote(ref.name)}`,
  };
}

/**
 * Appends the rows whose key is new. The others fill the gaps of the row with their key: no value that is there, and no
 * formula, is overwritten.
 */
export function* planMergeInto(
  workbook: Workbook,
  ref: TableRef,
  source: Table,
  keys: readonly string[],
): Pausable<Plan> {
  const own = soundTable(workbook, ref);
  const located = findTable(workbook, ref);
  const { table: other, conflicts: among } = yield* uniqueRows(fitted(workbook, ref, source), keys, {});
  const length = lengthWithoutTotals(calculationOf(workbook).resolver, located.sheet, located.block);
  const theirKeys = keyColumns(other, keys);
  const places = new KeyIndex(keyColumns(takeRows(own, allRows(own).slice(0, length)), keys))
    .lookUp(theirKeys)
    .map((place, row) => (theirKeys.some((column) => identityOf(column, row) !== null) ? place : -1));
  yield;
  const fresh = allRows(other).filter((row) => places[row] === -1);
  const { fills, conflicts } = gapsFilled(workbook, located, other, places, keys);
  const plan = appended(workbook, ref, other, fresh);
  const old = places.length - fresh.length;
  const filling = fills.length > 0 ? `, filling ${count(fills.length, "gap")}` : "";
  const matched = old > 0 && `${count(old, "row")} matched by key${filling}.`;
  return {
    ...plan,
    label: `merge ${count(places.length, "row")} into ${quote(ref.name)}`,
    edits: [...plan.edits, ...fills],
    newResults: fresh.length > 0 ? plan.newResults : "unless errors",
    note: [matched, ...describeConflicts([...conflicts, ...among]), plan.note].filter(Boolean).join(" "),
  };
}

/** The other table in this one's units. Refuses one with a column that has no place. */
function fitted(workbook: Workbook, ref: TableRef, source: Table): Table {
  const { table } = findTable(workbook, ref).block;
  const extra = source.columns.filter(({ name }) => !columnNamed(table, name));
  if (extra.length > 0)
    throw new StarTableError(
      `${quote(table.name)} has no ${list(extra.map(({ name }) => quote(name)))}, whose values would be lost. Add ${extra.length > 1 ? "those columns" : "that column"} first.`,
    );
  return inUnitsOf(table, source, unitsOf(workbook.sheets));
}

function appended(workbook: Workbook, ref: TableRef, other: Table, rows: readonly number[]): Omit<Plan, "label"> {
  const { sheet, block } = findTable(workbook, ref);
  const { table } = block;
  const sources = table.columns.map(({ name }) => columnNamed(other, name));
  const lines = rows.map((row) =>
    table.columns.map((column, index) =>
      cellFor(sources[index] ? valueAt(sources[index], row) : nothingIn(column), column.type, workbook.dateSystem),
    ),
  );
  const ending =
    rows[
      lines.findIndex((cells) => (table.transposed ? cells.every((cell) => cell === "") : endsTable(cells[0] ?? "")))
    ];
  if (ending !== undefined)
    throw new StarTableError(
      `Row ${ending + 1} of ${quote(other.name)} has nothing usable for ${quote(columnAt(table, 0).name)}, and would end the table. Fill that in first.`,
    );
  if (lines.length === 0) return { edits: [] };
  const plan = planNewRows(workbook, ref, Infinity, lines);
  const rules = columnRules(calculationOf(workbook).resolver, sheet, block);
  const calculated = sources.flatMap((column, index) => (column && rules[index] ? quote(column.name) : []));
  const replaced =
    calculated.length > 0 &&
    `This table calculates ${list(calculated)}, so new rows get its formulas in place of the other's values.`;
  return {
    ...plan,
    newResults: plan.newResults && "unless errors",
    note: [replaced, plan.note].filter(Boolean).join(" ") || undefined,
  };
}

/** `places` gives each row of the other table its row in this one, or -1. */
function gapsFilled(
  { dateSystem }: Workbook,
  { sheet: { grid }, block }: Located,
  other: Table,
  places: Int32Array,
  keys: readonly string[],
): { fills: CellEdit[]; conflicts: Conflict[] } {
  const fills: CellEdit[] = [];
  const conflicts: Conflict[] = [];
  const pairs = block.table.columns.map((own) => ({ own, theirs: columnNamed(other, own.name) }));
  places.forEach((place, row) =>
    pairs.forEach(({ own, theirs }, index) => {
      if (place < 0 || !theirs || !isGiven(valueAt(theirs, row))) return;
      const [cell, kept, offered] = [cellOf(block, index, place), valueAt(own, place), valueAt(theirs, row)];
      if (formulaAt(grid, cell)) return;
      if (isAbsent(kept)) fills.push(cellEdit(grid.name, cell, { content: cellFor(offered, own.type, dateSystem) }));
      else if (identityOf(own, place) !== identityOf(theirs, row))
        conflicts.push({ key: describeKey(other, keys, row), column: own.name, kept, dropped: offered });
    }),
  );
  return { fills, conflicts };
}

function describeConflicts(conflicts: readonly Conflict[]): string[] {
  const untold = conflicts.length - CONFLICTS_TOLD;
  const more = untold > 0 ? [`And ${count(untold, "more conflict")}.`] : [];
  return [...conflicts.slice(0, CONFLICTS_TOLD).map(describeConflict), ...more];
}
