import { columnPartAt } from "../calculation/resolver.js";
import { blockAt, type Sheet } from "../model/blocks.js";
import type { Problem } from "../model/problem.js";
import { subjectOf } from "../templates/subject.js";

/** These rest on the cells that a formula reads. */
const OF_ANY_COLUMN = ["formula-dimension", "formula-scale", "formula-range"];
/** These take a column for one quantity, which only its unit vouches for. */
const OF_STATED_COLUMNS = ["formula-differs", "formula-overwritten", "formula-drifts", "suspicious-value"];

/** A found table never claimed to be a StarTable, so only the rules about its numbers and formulas hold for it. */
export function withoutFormatProblems(sheet: Sheet): Sheet {
  const holds = ({ rule, area }: Problem): boolean => {
    const block = blockAt(sheet, area.row, area.column);
    if (block?.kind !== "table" || !block.found || OF_ANY_COLUMN.includes(rule)) return true;
    if (OF_STATED_COLUMNS.includes(rule)) return columnPartAt(sheet, area)?.column.unit !== "";
    return rule !== "unit-spelling";
  };
  const reworded = (problem: Problem): Problem =>
    subjectOf(sheet, problem.area)
      ? problem
      : { ...problem, message: problem.message.replace(/,? or accept [^.]*\.$/, ".") };
  return sheet.hasFoundTables ? { ...sheet, problems: sheet.problems.filter(holds).map(reworded) } : sheet;
}
