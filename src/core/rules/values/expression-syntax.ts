import { cellText } from "../../model/grid.js";
import { syntaxFault } from "../../syntax/parse-expression.js";
import type { Rule } from "../rule.js";

export const expressionSyntax: Rule = {
  id: "expression-syntax",
  severity: "error",
  title: "Expression that cannot be read",
  why: "Whatever stands between {{ and }} is evaluated before use, and this would stop that.",
  example: ["**piles", "all", "id;v", "text;m", "P1;{{2 *}}"],
  describe: ({ cell, typed }) => `${typed} cannot be read. ${syntaxFault(cellText(cell))}`,
};
