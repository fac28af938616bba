import type { Position } from "../../model/address.js";
import { formulaAt, type Grid } from "../../model/grid.js";
import { referencesIn, type Reference } from "../../syntax/references.js";
import { movingEnds } from "../reads.js";
import { likenessOf } from "../runs.js";

/** Whether a formula is one of a filled line. */
export function hasLikeNeighbour(grid: Grid, cell: Position, formula: string): boolean {
  const likeness = likenessOf(formula, cell);
  return [
    { ...cell, row: cell.row - 1 },
    { ...cell, column: cell.column - 1 },
  ].some((other) => {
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
