import type { Block } from "../model/blocks.js";
import { cellText, type Cell, type Grid } from "../model/grid.js";
import { tableArea } from "../model/layout.js";
import type { Pausable } from "../support/pausable.js";

// In points, for Excel's usual 11-point fonts, with some room for bold.
const A_CHARACTER = 6;
const MARGIN = 10;
const NARROWEST = 48;
const WIDEST = 260;
/** Excel's General format shows no more. */
const GENERAL_DIGITS = 11;
const ROWS_A_PAUSE = 1024;

/**
 * A width for each column that holds data, fitting what has a neighbour to its right.
 * Comments, table names and descriptions run on into empty cells, so they do not count.
 */
export function* fittedWidths(grid: Grid, blocks: readonly Block[]): Pausable<Map<number, number>> {
  const longest: number[] = [];
  const fit = (row: number, columns: number): void => {
    const [cells, formats] = [grid.rows[row] ?? [], grid.formats?.[row]];
    for (let column = 0; column < columns; column++)
      longest[column] = Math.max(longest[column] ?? 0, shownLength(cells[column] ?? "", formats?.[column]));
  };
  for (const block of blocks) {
    const { kind, row, rows } = block;
    if (kind === "metadata") fit(row, typeof block.value === "string" ? 1 : 2);
    if (kind === "template") fit(row, 1);
    if (kind === "directive")
      block.cells.forEach((cells, offset) => fit(row + 1 + offset, Math.min(cells.length - 1, 64)));
    if (kind !== "table") continue;
    for (let line = row + 2, { columns } = tableArea(block); line < row + rows; line++) {
      fit(line, columns);
      if (line % ROWS_A_PAUSE === 0) yield;
    }
  }
  return new Map(longest.map((length, column) => [column, pointsFor(length)]));
}

export function widthFor(cell: Cell, format: string | undefined): number {
  return pointsFor(shownLength(cell, format) - 1);
}

function pointsFor(characters: number): number {
  return Math.min(Math.max(characters * A_CHARACTER + MARGIN, NARROWEST), WIDEST);
}

function shownLength(cell: Cell, format: string | undefined): number {
  if (typeof cell === "string") return cell.length;
  if (typeof cell === "object" && cell.kind === "date") {
    const withTime = format ? 16 : 19;
    return Math.max(format?.split(";")[0]?.length ?? 0, cell.value?.endsWith(" 00:00:00") ? 10 : withTime);
  }
  if (typeof cell !== "number") return typeof cell === "object" && cell.kind === "percent" ? 8 : cellText(cell).length;
  if (format === undefined)
    return Number.isInteger(cell) && Math.abs(cell) < 1e7 ? 7 : Math.min(String(cell).length, GENERAL_DIGITS);
  const whole = Math.abs(cell).toFixed(0).length;
  return Math.ceil(whole * (format.includes(",") ? 4 / 3 : 1)) + format.replace(/^[#,0]+|;.*/gs, "").length + 1;
}
