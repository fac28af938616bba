import { oddCellsOn } from "../../calculation/departures/odd-cells.js";
import { cellCount } from "../../model/address.js";
import { count, quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { pilesWith, restoreRuling, shownFormula } from "./shared.js";

export const formulaOverwritten: Rule = {
  id: "formula-overwritten",
  severity: "warning",
  title: "Value typed over a formula",
  why: "It looks like a result, but stays as it is when the inputs change.",
  example: pilesWith("kNm", "=A5*B5", "550", "=A7*B7", "=A8*B8"),
  checkWorkbook({ sheets, calculation }, reportOn) {
    for (const sheet of sheets)
      for (const { kind, area, ruling, ruled, column } of oddCellsOn(calculation, sheet))
        if (kind === "typed")
          reportOn(sheet).add(
            area,
            `${cellCount(area) > 1 ? "These values are" : "This value is"} typed, but ${count(ruled, "other cell")} of ${quote(column.name)} are calculated. Put back ${shownFormula(ruling.copyTo(area))}, or accept it.`,
          );
  },
  fixes: restoreRuling,
};
