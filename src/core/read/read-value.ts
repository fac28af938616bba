import type { DateOrder, DecimalMark } from "../model/blocks.js";
import { cellText, type Cell } from "../model/grid.js";
import { shownNumber } from "../model/number-format.js";
import { hasRaisedDigit } from "../model/raised-text.js";
import { typeOfUnit, type Value } from "../model/table.js";
import { percentageIn, unitsInAPercent } from "../units/percentages.js";
import { readDate } from "./dates.js";
import { markShown, spellings } from "./numbers.js";

/** What the rest of the sheet says about how to read one cell. */
export interface Conventions {
  readonly typed: boolean;
  /** The mark that was given, or the commoner one. */
  readonly decimal?: DecimalMark;
  /** Both marks are in use, so a cell must speak for itself. */
  readonly mixedDecimals?: boolean;
  readonly dateOrder?: DateOrder;
  /** The column has both orders, so only the dates that show `dateOrder` are read. */
  readonly mixedOrders?: boolean;
}

/** The rules that the reader raises itself, since they concern every cell. Their modules word and fix them. */
export type ValueRuleId =
  | "empty-cell"
  | "excel-error"
  | "uncalculated-formula"
  | "not-a-number"
  | "raised-text"
  | "ambiguous-number"
  | "number-as-text"
  | "thousands-separator"
  | "mixed-decimal-marks"
  | "percent-sign"
  | "percent-format"
  | "not-onoff"
  | "missing-onoff"
  | "not-a-date"
  | "ambiguous-date"
  | "date-spelling"
  | "expression-syntax"
  | "text-spaces"
  | "text-line-break"
  | "formatted-number"
  | "raised-text-unread"
  | "date-in-text";

/** A cell's value, and the rule it breaks. After an error the value is missing. */
export interface Reading {
  readonly value: Value;
  readonly rule?: ValueRuleId;
}

/** A value that breaks a rule. */
export interface ValueFault extends Required<Reading> {
  readonly cell: Cell;
  readonly column: string;
  readonly unit: string;
}

/** Whether the value was lost. pdtable alone refuses a missing on/off value. */
export function isUnreadable({ value, rule }: Reading): boolean {
  return value === null && rule !== undefined && rule !== "missing-onoff";
}

const MISSING: Reading = { value: null };
const failure = (rule: ValueRuleId): Reading => ({ value: null, rule });

export function isMissingMarker(cell: Cell | undefined): boolean {
  return typeof cell === "string" && /^\s*(?:-|nan)\s*$/i.test(cell);
}

/** Reads one cell that is no expression, under a column's unit. Its number `format` counts only under text. */
export function readValue(cell: Cell, unit: string, conventions: Conventions, format = "General"): Reading {
  if (typeof cell === "object" && cell.kind === "error") return failure("excel-error");
  if (typeof cell === "object" && cell.kind === "uncalculated") return failure("uncalculated-formula");
  const type = typeOfUnit(unit);
  if (type === "text") return readText(cell, format);
  if (typeof cell === "string" && cell.trim() === "") return failure("empty-cell");
  if (isMissingMarker(cell)) return type === "onoff" ? failure("missing-onoff") : MISSING;
  if (type === "onoff") return readOnOff(cell);
  return type === "number" ? readNumber(cell, unit, conventions) : readDateTime(cell, conventions);
}

function readText(cell: Cell, format: string): Reading {
  const number = numberBehind(cell);
  if (number !== undefined) {
    const shown = typeof cell === "object" && format === "General" ? cellText(cell) : shownNumber(number, format);
    return shown === shownNumber(number, "General") ? { value: shown } : { value: shown, rule: "formatted-number" };
  }
  const value = cellText(cell);
  if (typeof cell === "object" && cell.kind === "date") return { value, rule: "date-in-text" };
  if (/[\r\n]/.test(value)) return { value, rule: "text-line-break" };
  return value.trim() === value ? { value } : { value, rule: "text-spaces" };
}

/** The number of a cell that is no date. */
export function numberBehind(cell: Cell): number | undefined {
  if (typeof cell !== "object") return typeof cell === "number" ? cell : undefined;
  if (cell.kind === "percent") return cell.value;
  return cell.kind === "date" && cell.isTime ? cell.serial : undefined;
}

function readOnOff(cell: Cell): Reading {
  const word = typeof cell === "object" ? "" : String(cell).trim().toLowerCase();
  if (word === "1" || word === "true") return { value: true };
  return word === "0" || word === "false" ? { value: false } : failure("not-onoff");
}

function readNumber(cell: Cell, unit: string, { typed, decimal, mixedDecimals }: Conventions): Reading {
  if (typeof cell === "number") return Number.isFinite(cell) ? { value: cell } : failure("not-a-number");
  if (typeof cell === "object" && cell.kind === "percent")
    return unitsInAPercent(unit) ? { value: cell.value, rule: "percent-format" } : { value: cell.value };
  if (typeof cell !== "string") return failure("not-a-number");

  const read = spellings(cell);
  const shown = markShown(read);
  const spelling = read[shown ?? decimal ?? "."];
  if (!spelling) return failure(hasRaisedDigit(cell) ? "raised-text" : "not-a-number");
  const hasTwoValues = !shown && read["."]?.value !== read[","]?.value;
  if (hasTwoValues && (mixedDecimals || (!decimal && spelling.grouped))) return failure("ambiguous-number");

  const { value } = spelling;
  if (read.percent) return { value: percentageIn(unit, value), rule: "percent-sign" };
  if (shown && decimal && shown !== decimal) return { value, rule: "mixed-decimal-marks" };
  if (spelling.grouped) return { value, rule: "thousands-separator" };
  return typed ? { value, rule: "number-as-text" } : { value };
}

function readDateTime(cell: Cell, { dateOrder, mixedOrders }: Conventions): Reading {
  if (typeof cell === "object" && cell.kind === "date" && cell.value) return { value: cell.value };
  if (typeof cell !== "string") return failure("not-a-date");
  const date = readDate(cell);
  switch (date.form) {
    case "iso":
      return { value: date.value };
    case "other":
      return { value: date.value, rule: "date-spelling" };
    case "open": {
      const hasTwoValues = date.dmy && date.mdy && date.dmy !== date.mdy;
      const value = hasTwoValues && (mixedOrders || !dateOrder) ? undefined : date[dateOrder ?? "dmy"];
      return value ? { value, rule: "date-spelling" } : failure("ambiguous-date");
    }
    case "short-year":
      return failure("ambiguous-date");
    default:
      return failure("not-a-date");
  }
}
