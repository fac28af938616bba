import { oddCellsOn, type OddCells } from "../../calculation/departures/odd-cells.js";
import { formulaAt } from "../../model/grid.js";
import { tokensOf } from "../../syntax/formula-parser.js";
import { count, quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { pilesWith, restoreRuling, shownFormula } from "./shared.js";

export const formulaDiffers: Rule = {
  id: "formula-differs",
  severity: "warning",
  title: "Formula differs from the rest of its column",
  why: "One row is worked out in another way than its neighbours. That is often an edit that was not filled down, or a click on the wrong cell.",
  example: pilesWith("kNm", "=A5*B5", "=A6*B5", "=A7*B7", "=A8*B8"),
  checkWorkbook({ sheets, calculation }, reportOn) {
    for (const sheet of sheets)
      for (const odd of oddCellsOn(calculation, sheet))
        if (odd.kind === "formula") reportOn(sheet).add(odd.area, describe(odd));
  },
  fixes: restoreRuling,
};

function describe({ sheet, area, ruling, ruled, column }: OddCells): string {
  const [own, usual] = [formulaAt(sheet.grid, area) ?? "", ruling.copyTo(area)];
  const [mine, theirs] = [tokensOf(own), tokensOf(usual)];
  const [only, ...more] = mine.flatMap(({ text }, at) =>
    text === theirs[at]?.text ? [] : { text, instead: theirs[at]?.text },
  );
  const others = `like the ${count(ruled, "other cell")} of ${quote(column.name)}`;
  const how =
    only && more.length === 0 && mine.length === theirs.length
      ? `Has ${only.text} where, ${others}, it would have ${only.instead}`
      : `Has ${shownFormula(own)}, but ${others} it would have ${shownFormula(usual)}`;
  return `${how}. Use the column's formula, or accept the difference.`;
}
