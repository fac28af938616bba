import type { Rule } from "../rule.js";

export const withdrawnTemplateLine: Rule = {
  id: "withdrawn-template-line",
  severity: "info",
  title: "Withdrawn ::: line",
  why: "File-level template lines are no longer in the standard. The line is kept and has no effect.",
  example: [":::description;Loads", "", "**piles", "all"],
  checkSheet({ sheet }, report) {
    for (const block of sheet.blocks)
      if (block.kind === "template" && block.level === "file")
        report.add(
          { row: block.row, column: 0 },
          "Lines that start with ::: have no effect. Use a metadata line at the top of the sheet.",
        );
  },
};
