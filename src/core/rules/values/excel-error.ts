import { cellText } from "../../model/grid.js";
import type { Rule } from "../rule.js";

export const excelError: Rule = {
  id: "excel-error",
  severity: "error",
  title: "Excel error value",
  why: "The formula failed, so there is no value to read.",
  example: "A formula gives #DIV/0!.",
  describe: ({ cell, column }) => `Column ${column} holds the Excel error ${cellText(cell)}. Fix the formula.`,
};
