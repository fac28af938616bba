import type { Rule } from "../rule.js";

export const uncalculatedFormula: Rule = {
  id: "uncalculated-formula",
  severity: "error",
  title: "Formula without a result",
  why: "Programs read the result that Excel stored with a formula. A file written by a script has none until Excel saves it.",
  example: "A script wrote =B5*2, and Excel has not saved the file since.",
  describe: ({ column }) =>
    `A formula in column ${column} has no stored result. Open the workbook in Excel and save it.`,
};
