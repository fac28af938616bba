import { shiftDecimal } from "../../read/numbers.js";
import { percentageIn } from "../../units/percentages.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { changeUnit, coversColumn } from "./shared.js";

export const percentFormat: Rule = {
  id: "percent-format",
  severity: "warning",
  title: "Percentage format under a unit such as %",
  why: "Excel shows 5% and holds 0.05. Programs read 0.05, and with the unit % that is a hundred times too small.",
  example: "Under the unit %, a cell shows 5% and holds 0.05.",
  describe: ({ value, column, unit }) => {
    const shown = shiftDecimal(Number(value), 2);
    return `Column ${column} shows ${shown}% but holds ${value}, which is read as ${value} ${unit}. Enter ${percentageIn(unit, shown)} as a plain number, or change the unit to -.`;
  },
  fixes: (found) => [
    suggestion(
      "Enter the percentage as a number",
      rewrite(found, ({ value, column }) => percentageIn(column.unit, shiftDecimal(Number(value), 2)), "General"),
    ),
    ...(coversColumn(found) ? [changeUnit(found, "-")] : []),
  ],
};
