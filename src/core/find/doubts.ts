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

/** An empty row, a subtotal and a heading. */
const WIDEST_BREAK = 3;

/** A row after a break that has numbers just where the table's last row has, and belongs to no other table. */
export function rowsBeyondGap(free: Cells, { area, transposed }: Shape): string[] {
  const { row: last } = lastCell(area);
  const columns = span(area.column, area.columns);
  const below = transposed ? [] : span(last + 1, WIDEST_BREAK + 1);
  const next = below.find((row) =>
    columns.some(
      (column) => free.isClaimed(row, column) || (free.isFigure(row, column) && !isTotal(free, row, columns)),
    ),
  );
  const goesOn =
    next !== undefined &&
    columns.some((column) => free.isFigure(next, column)) &&
    columns.every((column) => free.isFigure(next, column) === isFigure(cellAt(free.grid, { row: last, column })));
  return goesOn
    ? [`It ends in row ${last + 1}, so the like rows from ${next + 1} on are neither taken nor checked.`]
    : [];
}
