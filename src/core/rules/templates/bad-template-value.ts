import type { Rule } from "../rule.js";

export const badTemplateValue: Rule = {
  id: "bad-template-value",
  severity: "warning",
  title: "Unusable value in a template line",
  why: "The line has no effect, so a check that its author wanted is not made.",
  example: ["**piles", "all", "depth", "m", "", ":depth.choice;deep"],
  checkWorkbook({ lineFaults }, reportOn) {
    for (const fault of lineFaults)
      if (fault.kind === "bad-value") reportOn(fault.sheet).add({ row: fault.line.row, column: 1 }, fault.reason);
  },
};
