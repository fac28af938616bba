import type { Cell } from "../model/grid.js";
import { Units } from "./units.js";

const TIME = /^\s*(-?)(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*$/;
const SECONDS_A_DAY = 86_400;

/** The seconds of a time cell, or of text such as `36:00:00`. As in Excel, `1:30` is an hour and a half. */
export function secondsOf(cell: Cell): number | undefined {
  if (typeof cell === "object")
    return cell.kind === "date" && cell.isTime ? Math.round(cell.serial * SECONDS_A_DAY * 1e6) / 1e6 : undefined;
  const [, sign, hours, minutes, seconds = 0] = TIME.exec(String(cell)) ?? [];
  if (hours === undefined) return undefined;
  return (sign ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** A time in a column's unit. Undefined if the cell is no time, or the unit measures none. */
export function timeIn(unit: string, cell: Cell, units: Units = new Units()): number | undefined {
  const seconds = secondsOf(cell);
  return seconds !== undefined && units.converts("s", unit) ? units.conversion("s", unit).apply(seconds) : undefined;
}
