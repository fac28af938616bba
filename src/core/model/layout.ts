import { area, between, type Area, type Position } from "./address.js";
import type { TableBlock } from "./blocks.js";
import type { Found } from "./table-block.js";
import { rowCount } from "./table.js";

/** Enough of a table to place its cells, in either orientation. */
export interface Placement {
  readonly row: number;
  readonly table: { readonly transposed: boolean };
  readonly found?: Found;
}

/** A column's cells run name, unit, values; these are the first two, counted like the rows of values. */
export const NAME = -2;
export const UNIT = -1;

/** The sheet's cell for a table's column and row, or its `NAME` or `UNIT`. */
export function cellOf({ row: top, table, found }: Placement, column: number, row: number): Position {
  if (found) return foundCell(found, table.transposed, column, row);
  return table.transposed ? { row: top + 2 + column, column: row + 2 } : { row: top + 4 + row, column };
}

function foundCell(
  { firstValue, nameLine, unitLine }: Found,
  transposed: boolean,
  column: number,
  row: number,
): Position {
  const headerLine = row === NAME ? nameLine : unitLine;
  return transposed
    ? { row: firstValue.row + column, column: row < 0 ? headerLine : firstValue.column + row }
    : { row: row < 0 ? headerLine : firstValue.row + row, column: firstValue.column + column };
}

/** The reverse of `cellOf`, for any cell from the table's third row down. */
export function placeOf(placement: Placement, cell: Position): Position {
  const first = cellOf(placement, 0, 0);
  const [down, across] = [cell.row - first.row, cell.column - first.column];
  return placement.table.transposed ? { column: down, row: across } : { column: across, row: down };
}

/** A column's cells from one of its rows (or `NAME` or `UNIT`) to its last. */
export function columnArea(block: TableBlock, column: number, from: number): Area {
  return between(cellOf(block, column, from), cellOf(block, column, rowCount(block.table) - 1));
}

/** The table from its marker to its last value, without the comments beside it. */
export function tableArea({ row, rows, table, found }: TableBlock): Area {
  if (found) return found.area;
  const width = table.transposed ? rowCount(table) + 2 : table.columns.length;
  return area(row, 0, rows, table.columns.length === 0 ? 1 : width);
}

/** The values of all of a table's columns. */
export function valuesArea(block: TableBlock): Area {
  const { row, column } = cellOf(block, 0, 0);
  const [rows, columns] = [rowCount(block.table), block.table.columns.length];
  return block.table.transposed ? area(row, column, columns, rows) : area(row, column, rows, columns);
}
