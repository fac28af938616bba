import { keyOf } from "../../model/address.js";
import { cellOf, UNIT } from "../../model/layout.js";
import { quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";

export const raisedTextUnread: Rule = {
  id: "raised-text-unread",
  severity: "warning",
  title: "Raised text that is read as plain",
  why: "Excel does not tell the pane which part of a text is raised, so 10³ is read as 103.",
  example: "A unit is typed as 103 m3, with each 3 raised.",
  describe: ({ typed }) => describe(typed),
  checkTable({ grid, block }, report) {
    block.table.columns.forEach(({ unit }, index) => {
      const place = cellOf(block, index, UNIT);
      if (unit !== "" && grid.partlyRaised?.has(keyOf(place))) report.add(place, describe(quote(unit)));
    });
  },
};

function describe(typed: string): string {
  return `Part of ${typed} is raised, but it is read as plain text. Type a power with ^ or with a character such as ³.`;
}
