import type { Rule } from "../rule.js";

export const gotablesSyntax: Rule = {
  id: "gotables-syntax",
  severity: "error",
  title: "Line that gotables cannot read",
  why: "A table has a name, column names, types, and rows with one value for each column.",
  example: "A gotables row has three values under two column names.",
};
