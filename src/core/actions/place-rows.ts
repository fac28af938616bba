import { cellEdit, type CellEdit, type Content, type Edit } from "../edits/plan.js";
import { SHEET_ROWS, wholeRows } from "../model/address.js";
import { blockAt, type Sheet } from "../model/blocks.js";
import { filledCells, type Grid } from "../model/grid.js";
import { findCutOff } from "../read/cut-off.js";

/** Rows of cells from column A on. Like a grid's, they may have holes. */
export type Lines = readonly (readonly (Content | undefined)[] | undefined)[];

/** The edits that put lines of cells on a sheet from column A, in cells known to be empty. */
export function lineEdits(sheet: string, top: number, lines: Lines): CellEdit[] {
  return lines.flatMap((line = [], row) =>
    line.flatMap((content = "", column) =>
      content === "" ? [] : cellEdit(sheet, { row: top + row, column }, { content }),
    ),
  );
}

/** Puts a block at a row, or below whatever it would split there. It gets an empty row above and below, inserted if need be. */
export function placeBlock(sheet: Sheet, wanted: number, lines: Lines): { edits: Edit[]; row: number } {
  const { grid } = sheet;
  const start = firstFreeRow(sheet, wanted);
  const row = start > 0 && !isEmptyRow(grid, start - 1) ? start + 1 : start;
  return {
    edits: [...makeRoom(grid, start, row - start + lines.length + 1), ...lineEdits(grid.name, row, lines)],
    row,
  };
}

/** Inserts as many rows as it takes for `rows` rows from `start` to be empty. */
export function makeRoom(grid: Grid, start: number, rows: number): Edit[] {
  let free = 0;
  while (free < rows && isEmptyRow(grid, start + free)) free++;
  return free === rows
    ? []
    : [{ kind: "insert", sheet: grid.name, area: wholeRows(start, Math.min(rows - free, SHEET_ROWS - start)) }];
}

export function isEmptyRow(grid: Grid, row: number): boolean {
  return filledCells(grid, wholeRows(row, 1)).length === 0;
}

/** The first row from `row` down where a new block changes the meaning of no other. */
export function firstFreeRow(sheet: Sheet, row: number): number {
  let free = row;
  for (let block = blockAt(sheet, free); block; block = blockAt(sheet, free)) {
    if (block.kind === "table" && block.row === free) break;
    free = block.row + block.rows;
  }
  // A table's cut-off rows and its template lines belong to it, whatever lies between.
  const above = sheet.blocks.filter((block) => block.row < free);
  const table = above.findLast((block) => block.kind === "table");
  const cutOff = table && findCutOff(sheet.grid, table);
  const following = sheet.blocks.slice(above.length);
  const next = following.findIndex(({ kind }) => kind === "table");
  const lastLine = (next < 0 ? following : following.slice(0, next)).findLast(({ kind }) => kind === "template");
  const end = Math.max(cutOff ? cutOff.first + cutOff.rows : 0, lastLine ? lastLine.row + 1 : 0);
  return end > free ? firstFreeRow(sheet, end) : free;
}
