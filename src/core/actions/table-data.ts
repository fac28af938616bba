import { calculationOf } from "../calculation/calculation.js";
import { columnRules, holdsTotal } from "../calculation/rows/chains.js";
import { placeName } from "../calculation/sites.js";
import { lengthWithoutTotals } from "../calculation/totals.js";
import type { Looks } from "../edits/looks.js";
import type { Plan } from "../edits/plan.js";
import { between, cellArea, cellCount, intersection, type Area, type Position } from "../model/address.js";
import type { Sheet, TableBlock } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import type { Finding } from "../model/findings.js";
import { cellAt, isBlank, widthOf } from "../model/grid.js";
import { cellOf, placeOf, tableArea } from "../model/layout.js";
import type { Table } from "../model/table.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { allRows, sortedRows, type SortKey } from "../operations/order.js";
import { readSheet } from "../read/read-sheet.js";
import { isMissingMarker, isUnreadable, type ValueFault } from "../read/read-value.js";
import type { Pausable } from "../support/pausable.js";
import { count, quote } from "../text/wording.js";
import { tableCells } from "../write/table-cells.js";
import { placeLines, planPlaced } from "./insert-table.js";
import { moveEditsInSteps } from "./move-cells.js";

/** A table to calculate with. A cell that cannot be read would count as missing, so it is refused, even if its rule is off. */
export function soundTable(workbook: Workbook, ref: TableRef): Table {
  const { sheet, block } = findTable(workbook, ref);
  const cells = tableArea(block);
  const isInside = ({ area }: { area: Area }): boolean =>
    intersection(area, { ...cells, rows: cells.rows + 1 }) !== undefined;
  const inHeader =
    block.broken &&
    (sheet.problems.find((problem) => problem.severity === "error" && isInside(problem)) ?? { area: cellArea(cells) });
  const fault = inHeader || (hasUnmarkedGap(sheet, block) && unreadableValues(sheet).find(isInside));
  if (fault)
    throw new StarTableError(
      `Table ${quote(ref.name)} has an error in ${placeName(ref.sheet, fault.area)}. Fix it on the Problems tab first.`,
    );
  return block.table;
}

/** Most tables have none, which spares reading their sheet again. */
function hasUnmarkedGap({ grid }: Sheet, block: TableBlock): boolean {
  return block.table.columns.some(({ values }, column) =>
    values.some((value, row) => {
      if (value !== null && !Number.isNaN(value)) return false;
      const cell = cellAt(grid, cellOf(block, column, row));
      return !isBlank(cell) && !isMissingMarker(cell);
    }),
  );
}

const unreadable = new WeakMap<Sheet["grid"], readonly Finding<ValueFault>[]>();

/** An empty cell is missing, as it looks. */
function unreadableValues({ grid }: Sheet): readonly Finding<ValueFault>[] {
  const faults =
    unreadable.get(grid) ??
    readSheet(grid).faults.filter(({ details }) => isUnreadable(details) && details.rule !== "empty-cell");
  unreadable.set(grid, faults);
  return faults;
}

/** Sorts in the sheet, or without keys reverses. Each row takes its formulas, formats and the comment beside it along. */
export function* planSort(workbook: Workbook, ref: TableRef, keys: readonly SortKey[] | "reverse"): Pausable<Plan> {
  const { sheet, block } = findTable(workbook, ref);
  const [{ grid }, table] = [sheet, soundTable(workbook, ref)];
  const label = `${keys === "reverse" ? "reverse" : "sort"} ${quote(table.name)}`;
  const { resolver } = calculationOf(workbook);
  const length = lengthWithoutTotals(resolver, sheet, block);
  yield;
  const all = keys === "reverse" ? allRows(table).reverse() : yield* sortedRows(table, keys);
  const order = all.filter((row) => row < length);
  if (order.every((row, index) => row === index)) return { label, edits: [] };
  const targets = new Int32Array(order.length);
  order.forEach((row, index) => (targets[row] = index));

  yield;
  const from = rowsWithComments(grid, block, length);
  const rules = columnRules(resolver, sheet, block);
  const ruleAt = (cell: Position) => rules[placeOf(block, cell).column];
  const edits = yield* moveEditsInSteps(workbook, {
    sheet: grid.name,
    from,
    to: (cell) => {
      const { column, row } = placeOf(block, cell);
      return cellOf(block, column, targets[row]!);
    },
    // A chain or a running total is about places and not about rows, so it stays and is worked out anew.
    isPinned: (cell) => Boolean(ruleAt(cell)?.isOrdered),
    keepsPlace: (range) =>
      cellCount(range) > 1 ? spansRows(block, range) : holdsTotal(ruleAt(range), placeOf(block, range).row, length),
  });
  return { label, edits };
}

function spansRows({ table }: TableBlock, range: Area): boolean {
  return (table.transposed ? range.columns : range.rows) > 1;
}

/** A comment beside a transposed table belongs to a column, and stays. */
function rowsWithComments(grid: Sheet["grid"], block: TableBlock, length: number): Area {
  const { table } = block;
  const [first, last] = [cellOf(block, 0, 0), cellOf(block, table.columns.length - 1, length - 1)];
  const lastUsed = table.transposed ? 0 : widthOf({ ...grid, rows: grid.rows.slice(first.row, last.row + 1) }) - 1;
  return between(first, { row: last.row, column: Math.max(last.column, lastUsed) });
}

/** Adds tables of values below a table and its template lines, or on a new sheet. */
export function planAddTables(
  workbook: Workbook,
  looks: Looks,
  tables: readonly Table[],
  below: TableRef | "newSheet",
): Plan {
  const [first] = tables;
  if (!first) throw new StarTableError("There is nothing to add.");
  const lines = tables.flatMap((table, index) => [
    ...(index > 0 ? [[]] : []),
    ...tableCells(table, workbook.dateSystem),
  ]);
  const place =
    below === "newSheet"
      ? { newSheet: first.name }
      : { sheet: below.sheet, row: findTable(workbook, below).block.row + 1 };
  return planPlaced(
    workbook,
    looks,
    tables.length > 1 ? `add ${count(tables.length, "table")}` : `add table ${quote(first.name)}`,
    [placeLines(workbook, place, lines)],
  );
}
