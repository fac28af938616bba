// What a found table lacks that its author may have meant it to have.
import { addressOf, lastCell } from "../model/address.js";
import { cellAt, type Cell } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import type { Column } from "../model/table.js";
import { isFigure, isGap, span, type Cells } from "./cells.js";
import { isTotal } from "./headed-tables.js";
import type { Shape } from "./shape.js";

/** Columns of mostly numbers under a unit, which one cell of words made text. */
export function demotedColumns(
  shape: Shape,
  columns: readonly Column[],
  cells: readonly (readonly Cell[])[],
): string[] {
  return columns.flatMap(({ name, type }, index) => {
    const [unit, own = []] = [shape.captions[index]?.unit, cells[index]];
    if (type !== "text" || !unit || unit === "-" || 2 * own.filter(isFigure).length <= own.length) return [];
    const row = own.findIndex((cell) => !isGap(cell) && !isFigure(cell));
    if (row < 0) return [];
    const cell = cellOf({ row: shape.area.row, table: shape, found: shape }, index, row);
    return `${addressOf(cell)} is no number, so ${name} is taken as text, without its unit ${unit}.`;
  });
}

/** A row after an empty one that has numbers just where the table's last row has, and belongs to no other table. */
export function rowsBeyondGap(free: Cells, { area, transposed }: Shape): string[] {
  const { row: last } = lastCell(area);
  const columns = span(area.column, area.columns);
  const goesOn =
    !transposed &&
    columns.every((column) => !free.isFilled(last + 1, column) && !free.isClaimed(last + 1, column)) &&
    columns.some((column) => free.isFigure(last + 2, column)) &&
    columns.every((column) => free.isFigure(last + 2, column) === isFigure(cellAt(free.grid, { row: last, column }))) &&
    !isTotal(free, last + 2, columns);
  return goesOn ? [`It ends at the empty row ${last + 2}. If it goes on below, delete that row.`] : [];
}
