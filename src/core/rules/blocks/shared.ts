import type { Shift } from "../../edits/plan.js";
import type { TableBlock } from "../../model/blocks.js";
import { cellAt, filledCells, type Grid } from "../../model/grid.js";
import { inferUnit } from "../../read/infer-unit.js";
import { endsTable } from "../../read/markers.js";
import type { FixContext } from "../rule.js";

/** The rows from `top` to the next blank or marker in column A. */
export function rowsFrom(grid: Grid, top: number): Grid["rows"] {
  let end = top;
  while (!endsTable(cellAt(grid, { row: end, column: 0 }))) end++;
  return grid.rows.slice(top, end);
}

export function unitBelow(grid: Grid, top: number, column: number): string {
  return inferUnit(rowsFrom(grid, top).map((row) => row?.[column] ?? ""));
}

/** Deletes the empty sheet columns that start at `column`, in a table's own rows. */
export function closeGap(found: FixContext, block: TableBlock, column: number): Shift[] {
  const { grid } = found.sheet;
  const next = filledCells(grid, found.actions.strip(block, column)).reduce(
    (least, cell) => Math.min(least, cell.column),
    Infinity,
  );
  return next > column && next < Infinity
    ? [{ kind: "delete", sheet: grid.name, area: found.actions.strip(block, column, next - column) }]
    : [];
}
