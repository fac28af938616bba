import { dateTimeFromSerial } from "../../model/date-time.js";
import { cellText } from "../../model/grid.js";
import { readDate } from "../../read/dates.js";
import { secondsOf } from "../../units/times.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { ValueWords, Rule } from "../rule.js";
import { markMissing } from "./shared.js";

export const notADate: Rule = {
  id: "not-a-date",
  severity: "error",
  title: "Not a date",
  why: "A datetime column holds Excel dates or text such as 2031-03-05 14:30.",
  example: ["**piles", "all", "id;v", "text;datetime", "P1;2031-02-30"],
  describe,
  fixes: (found) => [
    suggestion(
      "Show the number as a date",
      rewrite(found, ({ cell }) => {
        const value = typeof cell === "number" ? dateTimeFromSerial(cell, found.workbook.dateSystem) : null;
        return value ? { kind: "date", serial: Number(cell), value } : undefined;
      }),
    ),
    markMissing(found),
  ],
};

function describe({ cell, typed, column }: ValueWords): string {
  if (secondsOf(cell) !== undefined)
    return `${typed} in column ${column} is a duration or a time of day, and has no date. Type its date too, or give the column a unit such as h.`;
  if (typeof cell === "number")
    return `${typed} in column ${column} is a number with no date format. Format it as a date, or type the date.`;
  const isImpossible = typeof cell === "object" || readDate(cellText(cell)).form === "impossible";
  return `${typed} in column ${column} is ${isImpossible ? "no day or time of the calendar" : "not a date"}. Type it like 2031-03-05 or 2031-03-05 14:30.`;
}
