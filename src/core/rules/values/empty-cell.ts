import { columnAt } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { markMissing, onOrOff } from "./shared.js";

export const emptyCell: Rule = {
  id: "empty-cell",
  severity: "error",
  title: "Empty cell",
  why: 'Only text may be empty. A "-" shows that a value is missing on purpose and was not forgotten. pdtable refuses most empty cells.',
  example: ["**piles", "all", "id;v", "text;m", "P1;"],
  describe: ({ column, unit }) =>
    `Column ${column} has an empty cell. Type ${unit === "onoff" ? "1 or 0" : "a value, or - if there is none"}.`,
  fixes: (found) =>
    columnAt(found.sheet, found.problem.area).column.type === "onoff"
      ? onOrOff(found)
      : [{ ...markMissing(found), safe: true }],
  hasSafeFix: true,
};
