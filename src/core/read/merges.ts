import {
  area,
  contains,
  intersection,
  positionsIn,
  SHEET_COLUMNS,
  type Area,
  type Position,
} from "../model/address.js";
import { GridDraft } from "../model/grid-draft.js";
import { filledCells, heightOf, type Grid } from "../model/grid.js";

const mergesByRow = new WeakMap<Grid, Map<number, Area[]>>();

/** The merge that a cell in the rows in use belongs to. */
export function mergeAt(grid: Grid, cell: Position): Area | undefined {
  if (!grid.merges?.length) return undefined;
  let byRow = mergesByRow.get(grid);
  if (!byRow) mergesByRow.set(grid, (byRow = indexByRow(grid.merges, heightOf(grid))));
  return byRow.get(cell.row)?.find((merge) => contains(merge, cell));
}

function indexByRow(merges: readonly Area[], height: number): Map<number, Area[]> {
  const byRow = new Map<number, Area[]>();
  for (const merge of merges) {
    const used = intersection(merge, area(0, 0, height + 1, SHEET_COLUMNS));
    for (const { row } of used ? positionsIn({ ...used, columns: 1 }) : [])
      if (!byRow.get(row)?.push(merge)) byRow.set(row, [merge]);
  }
  return byRow;
}

/** Whether a merge hides this cell. Its top left cell is the one that shows. */
export function isCovered(grid: Grid, cell: Position): boolean {
  const merge = mergeAt(grid, cell);
  return merge !== undefined && !isSameCell(merge, cell);
}

/** The cells that hold something which this merge hides. */
export function hiddenCells(grid: Grid, merge: Area): Position[] {
  return filledCells(grid, merge).filter((cell) => !isSameCell(merge, cell));
}

/** The grid as a person sees it. */
export function withoutHiddenValues(grid: Grid): Grid {
  const hidden = grid.merges?.flatMap((merge) => hiddenCells(grid, merge)) ?? [];
  if (hidden.length === 0) return grid;
  const draft = new GridDraft(grid);
  for (const cell of hidden) draft.setCell(cell, "");
  return draft.finish();
}

function isSameCell(a: Position, b: Position): boolean {
  return a.row === b.row && a.column === b.column;
}
