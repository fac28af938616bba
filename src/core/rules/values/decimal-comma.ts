import type { Rule } from "../rule.js";

export const decimalComma: Rule = {
  id: "decimal-comma",
  severity: "info",
  title: "Decimal commas",
  why: "They are read as meant here, but pdtable reads only the point.",
  example: ["**piles", "all", "id;v", "text;m", "P1;2,75"],
  checkSheet({ sheet, firstComma }, report) {
    if (firstComma && !sheet.grid.typed && sheet.decimal !== "both")
      report.add(firstComma, "The numbers in this file have decimal commas. Convert it before pdtable reads it.");
  },
};
