import { shortDate } from "../../model/date-time.js";
import { DATE_ORDER } from "../../read/evidence.js";
import type { Rule } from "../rule.js";
import { enterAsRead } from "./shared.js";

export const dateSpelling: Rule = {
  id: "date-spelling",
  severity: "warning",
  title: "Date not in ISO form",
  why: "The standard asks for year-month-day. pdtable guesses at other spellings cell by cell, and may swap day and month.",
  example: ["**piles", "all", "id;v", "text;datetime", "P1;28.4.2031"],
  describe: ({ typed, value }) =>
    `${typed} is read as ${shortDate(String(value))}; pdtable may read it otherwise. Type it that way, year first.`,
  fixes: (found) => enterAsRead(found, "Enter as a date", DATE_ORDER),
  hasSafeFix: true,
};
