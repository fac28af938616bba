import { onDemand } from "../support/on-demand.js";
import { dateTimeFromSerial, type DateSystem } from "./date-time.js";
import type { Cell } from "./grid.js";

/** A `clock` shows a time and no month or year, and a `duration` counts on past 24 hours. */
export type FormatKind = "plain" | "date" | "clock" | "duration" | "percent";

const numfmt = onDemand("numfmt", () => import("numfmt"));

/** Every format but General needs this first. */
export const loadNumberFormats: () => Promise<void> = numfmt.load;

/** Under a clock's format, a number this small is a length of time and no day of the year 1900. */
const LONGEST_CLOCK_DURATION = 366;

/** What an en-US number format makes of a number. Excel has no date type: only the format tells. */
export function formatKind(code: string): FormatKind {
  if (code === "General") return "plain";
  const { getFormatDateInfo, getFormatInfo, tokenize } = numfmt.get();
  const { type, isDate, isPercent } = getFormatInfo(code);
  if (type === "error") return unparsedKind(code);
  if (!isDate) return isPercent ? "percent" : "plain";
  if (tokenize(code).some((token) => token.type === "DURATION")) return "duration";
  const { year, month, hours } = getFormatDateInfo(code);
  return type === "time" || (!year && !month && hours) ? "clock" : "date";
}

/** numfmt refuses some formats that other programs write. Their dates must still not pass for numbers. */
function unparsedKind(code: string): FormatKind {
  return /yy|dd|hh/i.test(code.replace(/"[^"]*"|\\.|\[[^[\]]*\]/g, "")) ? "date" : "plain";
}

/** The cell for a workbook number under a format of this kind. */
export function numberCell(value: number, kind: FormatKind, system: DateSystem): Cell {
  if (kind === "plain") return value;
  if (kind === "percent") return { kind, value };
  if (kind === "duration" || (kind === "clock" && value < LONGEST_CLOCK_DURATION))
    return { kind: "date", serial: value, value: null, isTime: true };
  return { kind: "date", serial: value, value: dateTimeFromSerial(value, system) };
}

/** A number as its cell shows it, without padding. General keeps Excel's 15 digits, however narrow the column. */
export function shownNumber(value: number, code: string): string {
  const general = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (/^(?:General|@)$/i.test(code)) return general;
  return numfmt.get().format(code, value, { throws: false, invalid: general, overflow: general, nbsp: false }).trim();
}
