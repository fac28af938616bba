import type { Position } from "./address.js";
import { shortDate } from "./date-time.js";
import { cellAt, cellText, formatAt, type Cell, type Grid } from "./grid.js";
import { shownNumber } from "./number-format.js";

/** About what a General cell of the usual width has room for. */
const GENERAL_DIGITS = 6;

/** A value as a cell of this number format shows it. */
export function shownValue(cell: Cell, format = "General"): string {
  const isPercent = typeof cell === "object" && cell.kind === "percent";
  const number = isPercent ? cell.value : cell;
  if (typeof number !== "number") return typeof cell === "object" ? shortDate(cellText(cell)) : cellText(cell);
  if (format !== "General") return shownNumber(number, format);
  return String(
    Math.abs(number) >= 10 ** GENERAL_DIGITS && Math.abs(number) < 1e15
      ? Math.round(number)
      : Number(number.toPrecision(GENERAL_DIGITS)),
  );
}

export function shownAt(grid: Grid, position: Position): string {
  return shownValue(cellAt(grid, position), formatAt(grid, position));
}
