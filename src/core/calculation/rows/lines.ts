import type { Position } from "../../model/address.js";
import { formulaAt, type Grid } from "../../model/grid.js";
import { rowCount } from "../../model/table.js";
import { referencesIn, type Reference } from "../../syntax/references.js";
import { movingEnds } from "../reads.js";
import type { TableColumn } from "../resolver.js";
import { formulasOf, likenessOf } from "../runs.js";

/** Whether a formula is one of a filled line. */
export function hasLikeNeighbour(grid: Grid, cell: Position, formula: string): boolean {
  const likeness = likenessOf(formula, cell);
  return [-1, 1]
    .flatMap((step) => [
      { ...cell, row: cell.row + step },
      { ...cell, column: cell.column + step },
    ])
    .some((other) => {
      const its = other.row >= 0 && other.column >= 0 ? formulaAt(grid, other) : undefined;
      return its !== undefined && likenessOf(its, other) === likeness;
    });
}

/** Whether a formula reads, row by row, the line of cells that a reference lies in. */
export function readsAlong(formula: string, { sheets, area }: Reference, transposed: boolean): boolean {
  return referencesIn(formula).some(
    (other) =>
      movingEnds(other, transposed) > 0 &&
      other.sheets?.join() === sheets?.join() &&
      (transposed ? other.area.row === area.row : other.area.column === area.column),
  );
}

/** Whether about half of a column's rows, or more, read the same neighbour as this cell does. A lone total does not. */
export function isUsualLink(
  { sheet, block, index }: TableColumn,
  { area: target }: Reference,
  cell: Position,
): boolean {
  const linked = (formulasOf(sheet.grid, block)[index]?.runs ?? []).filter(({ formula, area }) =>
    referencesIn(formula).some(
      (other) =>
        other.form === "cell" &&
        other.area.row - area.row === target.row - cell.row &&
        other.area.column - area.column === target.column - cell.column,
    ),
  );
  return 2 * linked.reduce((sum, { rows }) => sum + rows, 0) >= rowCount(block.table);
}
