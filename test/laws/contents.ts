import { contentAt, signature } from "../../src/core/edits/content.js";
import { addressOf, area, SHEET_COLUMNS, SHEET_ROWS } from "../../src/core/model/address.js";
import { filledCells, formatAt, type Grid } from "../../src/core/model/grid.js";

/** Something about each filled cell, by sheet and address, so that a failed comparison names the cell. */
export function byCell<T>(grids: Iterable<Grid>, describe: (grid: Grid, cell) => T): Record<string, Record<string, T>> {
  const cellsOf = (grid: Grid) =>
    filledCells(grid, area(0, 0, SHEET_ROWS, SHEET_COLUMNS)).map((cell) => [addressOf(cell), describe(grid, cell)]);
  return Object.fromEntries([...grids].map((grid) => [grid.name, Object.fromEntries(cellsOf(grid))]));
}

/** What was put into each cell, and its number format. */
export const contentsOf = (grids: Iterable<Grid>) =>
  byCell(grids, (grid, cell) => `${signature(contentAt(grid, cell))} as ${formatAt(grid, cell)}`);
