import type { Rule } from "../rule.js";

export const gotablesNote: Rule = {
  id: "gotables-note",
  severity: "error",
  title: "StarTable note that does not hold",
  why: "The units, destinations or names that it carries in a gotables file would be lost.",
  example: "A note gives a unit to a column that its table does not have.",
};
