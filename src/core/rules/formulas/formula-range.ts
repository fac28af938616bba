import { calculationOf } from "../../calculation/calculation.js";
import { shortRangesOn, type ShortRange } from "../../calculation/departures/short-ranges.js";
import { placeName } from "../../calculation/sites.js";
import { isSameArea } from "../../edits/same-area.js";
import { addressOf, cellCount } from "../../model/address.js";
import { formulaCopier } from "../../syntax/references.js";
import { quote } from "../../text/wording.js";
import { joinRows } from "../join-rows.js";
import type { Rule } from "../rule.js";
import { formulaFix } from "./shared.js";

export const formulaRange: Rule = {
  id: "formula-range",
  severity: "warning",
  title: "Range stops short of its column",
  why: "Excel does not grow a range when a row is added at its end, so a total or a look-up leaves that row out.",
  example: ["**piles", "all", "load", "kN", "100", "200", "300", "400", "", "**sums*", "all", "total;kN;=SUM(A5:A7)"],
  checkWorkbook({ sheets, calculation }, reportOn) {
    for (const sheet of sheets)
      for (const short of shortRangesOn(calculation, sheet))
        reportOn(sheet).add(short.run.area, describe(short, sheet.grid.name));
  },
  fixes(found) {
    const short = shortRangesOn(calculationOf(found.workbook), found.sheet).find(({ run }) =>
      isSameArea(run.area, found.problem.area),
    );
    if (!short) return [];
    const { run, part, corrected } = short;
    const { area } = run;
    const join = part.row === 0 ? [joinRows(found, part.sheet, part.block, part.rows)] : [];
    // Where more than this formula stops short, one click should reach them all.
    const isMore = join.some(({ edits }) => edits.length > cellCount(area));
    if (corrected === run.formula) return join;
    return [
      formulaFix(`Extend it to ${addressOf(short.whole)}`, found, [area], formulaCopier(corrected, area)),
      ...(isMore ? join : []),
    ];
  },
};

function describe({ range, part, missed, whole, name }: ShortRange, home: string): string {
  const { table } = part.block;
  const place = placeName(range.sheet.grid.name, range.area, home);
  const lacking = table.transposed ? missed.columns : missed.rows;
  const which = `the ${part.row > 0 ? "first" : "last"} ${lacking === 1 ? "row" : "two rows"} of ${quote(table.name)}`;
  const subject = name === undefined ? place : `The name ${name}, which is ${place},`;
  return `${subject} leaves out ${addressOf(missed)}, ${which}. Extend it to ${addressOf(whole)}, or accept it.`;
}
