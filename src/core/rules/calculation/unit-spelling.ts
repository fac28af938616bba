import { cellOf, UNIT } from "../../model/layout.js";
import { locatedTables } from "../../templates/lines.js";
import { list, quote } from "../../text/wording.js";
import { mayBeNearMiss, nearMisses } from "../../units/near-miss.js";
import { suggestion, columnAt, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const unitSpelling: Rule = {
  id: "unit-spelling",
  severity: "info",
  title: "Unit in another letter case",
  why: "Letter case matters in units: mW is a billionth of MW. An unknown unit is valid, but does not convert.",
  example: ["**piles", "all", "id;v", "text;Mpa", "P1;355"],
  checkWorkbook({ sheets, policy }, reportOn) {
    const misses = new Map<string, string[]>();
    for (const { sheet, block } of locatedTables(sheets))
      block.table.columns.forEach(({ unit, type }, index) => {
        if (type !== "number") return;
        const near = misses.get(unit) ?? (mayBeNearMiss(unit) && !policy.units.knows(unit) ? nearMisses(unit) : []);
        misses.set(unit, near);
        if (near.length > 0)
          reportOn(sheet).add(
            cellOf(block, index, UNIT),
            `${quote(unit)} is valid, but will not convert. Did you mean ${list(near, "or")}?`,
          );
      });
  },
  fixes: (found) =>
    nearMisses(columnAt(found.sheet, found.problem.area).column.unit).map((unit) =>
      suggestion(`Enter ${unit}`, retype(found, found.problem.area, unit)),
    ),
};
