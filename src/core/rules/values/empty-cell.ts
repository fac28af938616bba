import { placeOf } from "../../model/layout.js";
import { columnAt } from "../fix-kit.js";
import { firstRowLeftOut, joinRows } from "../join-rows.js";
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
  fixes(found) {
    const { sheet, problem } = found;
    const { block, index, column } = columnAt(sheet, problem.area);
    const from = firstRowLeftOut(found, block, index);
    // Fix all must not put a "-" where a formula belongs.
    if (from !== undefined && placeOf(block, problem.area).row >= from)
      return [joinRows(found, sheet, block, from), markMissing(found)];
    return column.type === "onoff" ? onOrOff(found) : [{ ...markMissing(found), safe: true }];
  },
  hasSafeFix: true,
};
