import { cellAt } from "../../model/grid.js";
import { cellOf, UNIT } from "../../model/layout.js";
import { headerText } from "../../read/read-header.js";
import { quote } from "../../text/wording.js";
import { safeFix, textAt, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const typeWordCase: Rule = {
  id: "type-word-case",
  severity: "warning",
  title: "Type word in another letter case",
  why: "pdtable knows only text, onoff and datetime in lower case, and takes any other spelling for the unit of a number.",
  example: ["**piles", "all", "id", "Text", "P1"],
  checkTable({ grid, block }, report) {
    block.table.columns.forEach(({ type, unit }, index) => {
      const place = cellOf(block, index, UNIT);
      const typed = type === "number" || unit === "" ? unit : headerText(cellAt(grid, place));
      if (typed !== unit)
        report.add(place, `${quote(typed)} is read as ${unit}, but not by pdtable. Type it in lower case.`);
    });
  },
  fixes: (found) => [
    safeFix(
      "Type it in lower case",
      retype(found, found.problem.area, textAt(found, found.problem.area).trim().toLowerCase()),
    ),
  ],
  hasSafeFix: true,
};
