import { driftsOn, type Drift } from "../../calculation/departures/drifts.js";
import { nameOf } from "../../calculation/in-words.js";
import { columnPartsIn, type SheetRange } from "../../calculation/resolver.js";
import { placeName } from "../../calculation/sites.js";
import type { Sheet } from "../../model/blocks.js";
import { formulaCopier } from "../../syntax/references.js";
import type { Rule } from "../rule.js";
import { findingAt, formulaFix } from "./shared.js";

export const formulaDrifts: Rule = {
  id: "formula-drifts",
  severity: "warning",
  title: "Reference slid when it was filled down",
  why: "Without $ signs a reference moves with its formula. The first row is right, and the others read whatever lies below.",
  example: ["**design*", "all", "arm;m;2", "", "**piles", "all", "load;moment", "kN;kNm", "100;=A9*C3", "200;=A10*C4"],
  checkWorkbook({ sheets, calculation }, reportOn) {
    for (const sheet of sheets)
      for (const drift of driftsOn(calculation, sheet)) reportOn(sheet).add(drift.area, describe(sheet, drift));
  },
  fixes(found) {
    const drift = findingAt(found, driftsOn);
    return drift
      ? [
          formulaFix(
            "Add $ signs, and fill again",
            found,
            [drift.run.area],
            formulaCopier(drift.anchored, drift.run.area),
          ),
        ]
      : [];
  },
};

function describe(sheet: Sheet, { run, meant, next }: Drift): string {
  const named = (range: SheetRange, isMeant: boolean): string => {
    const place = placeName(range.sheet.grid.name, range.area, sheet.grid.name);
    const [part] = columnPartsIn(range);
    if (!part) return isMeant ? place : `${place}, outside any table`;
    const name = nameOf(range, { sheet, cell: run.area });
    return name.endsWith("]") ? place : `${place} (${name})`;
  };
  return `The first row reads ${named(meant, true)}, but this one reads ${named(next, false)}, and so on: the reference slid as it was filled. Add $ signs to it.`;
}
