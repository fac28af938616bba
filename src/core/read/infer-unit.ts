import { isBlank, type Cell } from "../model/grid.js";
import { isExpression } from "../model/table.js";
import { isMissingMarker } from "./read-value.js";
import { fitsUnit } from "./resemblance.js";

/** The type word, or `-`, under which all these cells can be read. */
export function inferUnit(cells: readonly Cell[]): string {
  const telling = cells.filter(
    (cell) =>
      !isBlank(cell) &&
      !isMissingMarker(cell) &&
      !(typeof cell === "string" && isExpression(cell)) &&
      !(typeof cell === "object" && cell.kind === "error"),
  );
  if (telling.length === 0) return cells.some(isMissingMarker) ? "-" : "text";
  // Numbers come before onoff, as 1 and 0 may well be counts. Text such as 007 is a code.
  if (telling.some((cell) => typeof cell === "string" && /^0\d+$/.test(cell))) return "text";
  return ["-", "datetime", "onoff"].find((unit) => telling.every((cell) => fitsUnit(cell, unit))) ?? "text";
}
