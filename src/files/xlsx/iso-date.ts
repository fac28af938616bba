import { serialFromDateTime, type DateSystem } from "../../core/model/date-time.js";
import type { Cell } from "../../core/model/grid.js";
import { numberCell } from "../../core/model/number-format.js";

const ISO = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d:\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|([+-]\d\d:\d\d))?$/;
const DAY = 86_400_000;
const SERIAL_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

/** A `t="d"` cell, as strict OOXML stores dates. What is no date stays text, for the check to report. */
export function isoDateCell(text: string, system: DateSystem): Cell {
  const [, day, clock, seconds = "0", offset = ""] = ISO.exec(text) ?? [];
  if (!day && !clock) return text;
  const minute = `${day ?? "1970-01-01"}T${clock ?? "00:00"}`;
  const start = new Date(`${minute}Z`);
  if (Number.isNaN(start.getTime()) || !start.toISOString().startsWith(minute)) return text;

  // Excel prints its rounding noise here, as in 14:29:59.99999979.
  const time = start.getTime() + Math.round(Number(seconds) * 1000);
  if (!day) return numberCell(time / DAY, "clock", system);
  const local = new Date(time)
    .toISOString()
    .replace("T", " ")
    .replace(/\.?0*Z$/, "");
  return {
    kind: "date",
    serial: serialFromDateTime(local, system) ?? (time - SERIAL_ZERO[system]) / DAY,
    value: local + offset,
  };
}
