import type { Position } from "../model/address.js";
import { shortDate } from "../model/date-time.js";
import { cellAt, cellText, formulaAt, SPILLED, type Cell, type Grid } from "../model/grid.js";
import { isFormula, type Content } from "./plan.js";

/** What was put into a cell: its formula if it has one. A cell that is only spilled into is empty. */
export function contentAt(grid: Grid, position: Position): Content {
  const [cell, formula] = [cellAt(grid, position), formulaAt(grid, position)];
  if (formula === undefined) return cell;
  return formula === SPILLED ? "" : { kind: "formula", formula, result: cell };
}

/** What Excel holds, whatever the number format makes of it. */
export function heldValue(cell: Cell): Cell {
  if (typeof cell !== "object") return cell;
  if (cell.kind === "date") return cell.serial;
  return cell.kind === "percent" ? cell.value : cell;
}

/** Equal for equal content: text `5` and the number 5 differ, and a formula's result does not count. */
export function signature(content: Content): string {
  if (isFormula(content)) return content.formula;
  const held = heldValue(content);
  return `${typeof held} ${cellText(held)}`;
}

export function isSameContent(a: Content, b: Content): boolean {
  return typeof a === "object" || typeof b === "object" ? signature(a) === signature(b) : a === b;
}

/** Content as a user would know it. Text is quoted where it could be taken for something else. */
export function describeContent(content: Content): string {
  if (isFormula(content)) return content.formula;
  if (typeof content === "object") return shortDate(cellText(content));
  if (typeof content !== "string") return cellText(content);
  if (content === "") return "empty";
  return /^[\p{L}*:](?:.*\S)?$|^-$/u.test(content) ? content : `"${content}"`;
}

/** Starts like a word or a StarTable marker, and so is no number, formula or error. */
const STARTS_AS_TEXT = /^[\p{L}*:{]/u;
const WORD_EXCEL_READS = /^(?:(?:true|false)\s*$|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[^a-z]*\d)/i;

/** Whether Excel surely keeps this as text when it is typed. */
export function staysText(text: string): boolean {
  return STARTS_AS_TEXT.test(text) && !WORD_EXCEL_READS.test(text);
}
