import type { Rule } from "../rule.js";

const MESSAGES = {
  column: "This line does not say which column it describes. Type the column's name after the colon.",
  table: "There is no table above this line for it to describe. Move it below its table.",
};

export const templateLineWithoutSubject: Rule = {
  id: "template-line-without-subject",
  severity: "error",
  title: "Template line about nothing",
  why: "A line without a name describes the latest table, or the latest column that a line has named.",
  example: [":depth;Below the seabed", "", "**piles", "all", "depth", "m"],
  losesNothing: true,
  checkWorkbook({ lineFaults }, reportOn) {
    for (const fault of lineFaults)
      if (fault.kind === "no-subject")
        reportOn(fault.sheet).add({ row: fault.line.row, column: 0 }, MESSAGES[fault.lacks]);
  },
};
