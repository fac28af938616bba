import { cellText, isBlank, type Cell } from "../model/grid.js";
import { isExpression } from "../model/table.js";
import { isNumeric } from "./read-header.js";
import { isUnreadable, readValue } from "./read-value.js";

// What tells stray parts of a table from remarks. Each errs towards "remark", so as not to cry wolf.

/** `kN`, `kg/m3` or `kN m`, but not `see drawing` or `12`. */
export function looksLikeUnit(cell: Cell | undefined): boolean {
  const text = cellText(cell).trim();
  return /^(?:\S{1,16}|\S{1,4}(?: \S{1,4}){1,2})$/.test(text) && !isNumeric(text) && !/[a-z]{3}[.!?:]$/i.test(text);
}

export function looksLikeName(cell: Cell | undefined): boolean {
  return /^\S{1,40}(?: \S{1,20}){0,2}$/.test(cellText(cell).trim());
}

/** The cell is filled, and could be a value under this unit. */
export function fitsUnit(cell: Cell | undefined, unit: string): boolean {
  if (cell === undefined || isBlank(cell)) return false;
  if (typeof cell === "string" && isExpression(cell)) return true;
  const reading = readValue(cell, unit, { typed: false });
  const { rule = "" } = reading;
  return !isUnreadable(reading) || rule.startsWith("ambiguous") || rule === "raised-text";
}

export function namesTotal(label: string): boolean {
  return /^(?:(?:sub|grand)[ -]?)?(?:totals?|sum|summe|Σ)(?:\s*[:=]|$)/i.test(label);
}
