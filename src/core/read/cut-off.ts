import { area, positionsIn, type Position } from "../model/address.js";
import type { TableBlock } from "../model/blocks.js";
import { isBlank, cellAt, cellText, formulaAt, rowAt, type Cell, type Row, type Grid } from "../model/grid.js";
import { NAME, cellOf, tableArea, UNIT } from "../model/layout.js";
import { rowCount, type Table } from "../model/table.js";
import { markerKind, endsInColon } from "./markers.js";
import { isAllNumbers, headerText } from "./read-header.js";
import { fitsUnit, looksLikeUnit, looksLikeName, namesTotal } from "./resemblance.js";

// What lies beyond the blank cell that ends a table, and looks like more of it.

/** Data further below a table than this is something else. */
export const WIDEST_GAP = 3;

/** Rows below a table that fit it. `first` is where they start; it is the table's end if only column A is blank. */
export interface CutOff {
  readonly first: number;
  readonly rows: number;
}

export function findCutOff(grid: Grid, block: TableBlock): CutOff | undefined {
  const { table } = block;
  // A header that ends early has its own error.
  if (block.broken && (table.columns.length === 0 || (!table.transposed && block.rows < 4))) return undefined;
  const end = block.row + block.rows;
  const width = Math.max(tableArea(block).columns, 2);
  const within = (row: number): Row => rowAt(grid, row).slice(0, width);
  const isEmpty = (row: number): boolean => within(row).every(isBlank);
  const isOtherBlock = (row: number): boolean =>
    within(row).some(
      (cell, column) => (column === 0 && markerKind(cell)) || markerKind(cellText(cell).trim()) === "table",
    );

  let first = end;
  while (isEmpty(first) && first < end + WIDEST_GAP) first++;
  if (isEmpty(first) || isOtherBlock(first) || endsInColon(within(first)[0])) return undefined;
  let last = first;
  while (!isEmpty(last + 1) && !isOtherBlock(last + 1)) last++;
  const rows = last - first + 1;

  const cells = within(first);
  const isCalculated = cells.some((_, column) => formulaAt(grid, { row: first, column }));
  if (first > end && isCalculated && namesTotal(cellText(cells[0]).trim())) return undefined;
  if (table.transposed) return isTransposedLine(cells, table) ? { first, rows } : undefined;
  const fits =
    table.columns.length === 0
      ? rows > 1 && looksLikeName(cells[1]) && within(first + 1).every(looksLikeUnit) && within(first + 1).length > 1
      : isRowOf(cells, table) &&
        (table.columns.length > 1 || table.columns[0]?.type !== "text" || isListOfWords(grid, first, rows));
  return fits ? { first, rows } : undefined;
}

function isRowOf(cells: Row, { columns }: Table): boolean {
  const judged = columns.flatMap((column, index) =>
    index === 0 && isBlank(cells[0]) ? [] : { ...column, fits: fitsUnit(cells[index], column.unit || "text") },
  );
  if (!isBlank(cells[0]) && !judged[0]?.fits) return false;
  // Any remark fits a text column, so the other columns decide where there are some.
  const typed = judged.filter(({ type }) => type !== "text");
  const fitting = typed.filter(({ fits }) => fits).length;
  return typed.length > 0 ? fitting * 2 >= typed.length : judged.length > 0 && judged.every(({ fits }) => fits);
}

function isTransposedLine([name, unit, ...values]: Row, table: Table): boolean {
  if (!(isBlank(name) || looksLikeName(name)) || !looksLikeUnit(unit)) return false;
  if (rowCount(table) === 0) return table.columns.some((column) => column.unit === cellText(unit).trim());
  return fitsUnit(values[0], headerText(unit ?? "").toLowerCase());
}

/** Under a single text column only several one-word rows can be told from a remark. */
function isListOfWords(grid: Grid, first: number, rows: number): boolean {
  const cells = [...positionsIn(area(first, 0, rows))];
  return rows > 1 && cells.every((cell) => /^\S+$/.test(cellText(cellAt(grid, cell)).trim()));
}

/** The blank column that ends a transposed table, if values that fit the table follow it. */
export function findTransposedGap(grid: Grid, block: TableBlock): Position | undefined {
  const { columns, transposed } = block.table;
  const gap = rowCount(block.table);
  const goesOn =
    transposed &&
    columns.some(({ type }) => type !== "text") &&
    columns.every(({ unit }, column) => fitsUnit(cellAt(grid, cellOf(block, column, gap + 1)), unit));
  return goesOn ? cellOf(block, 0, gap) : undefined;
}

/** The columns that a blank name at `gap` keeps from being read. */
export interface IgnoredColumns {
  readonly gap: Position;
  /** None if it is only the column at the gap, which lacks its name. */
  readonly names: readonly string[];
}

export function findIgnoredColumns(grid: Grid, block: TableBlock): IgnoredColumns | undefined {
  const { columns, transposed } = block.table;
  const gap = cellOf(block, columns.length, NAME);
  // A header that breaks off has no columns, though there are names.
  if (transposed || block.rows < 4 || isAllNumbers(columns) || !isBlank(cellAt(grid, gap))) return undefined;
  const at = (column: number, row: number): Cell => cellAt(grid, cellOf(block, column, row));
  // A remark on two lines can pass for a name and a unit, but it has no value below it.
  const heads = (column: number): boolean => {
    const unit = at(column, UNIT);
    if (!looksLikeUnit(unit)) return false;
    const firstRows = Array.from({ length: Math.min(rowCount(block.table), 20) }, (_, row) => at(column, row));
    return firstRows.length === 0 || firstRows.some((cell) => fitsUnit(cell, headerText(unit).toLowerCase()));
  };
  const names = rowAt(grid, gap.row).flatMap((name = "", column) =>
    column > gap.column && looksLikeName(name) && heads(column) ? headerText(name) : [],
  );
  const isNameless = !isBlank(at(gap.column, 0)) && rowCount(block.table) > 0 && heads(gap.column);
  return names.length > 0 || isNameless ? { gap, names } : undefined;
}
