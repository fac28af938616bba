import { withFoundTables } from "../find/find-tables.js";
import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import type { Workbook } from "../model/workbook.js";
import { ruleOf } from "../rules/all.js";
import { asStage, type Pausable } from "../support/pausable.js";
import { count } from "../text/wording.js";
import { checkOptionsIn, checkTogetherInSteps } from "./check.js";
import { withoutFormatProblems } from "./found-problems.js";

/** An open workbook, checked again with the tables among its ordinary cells. */
export function* checkedWithFound<Book extends Workbook>(workbook: Book): Pausable<Book> {
  const alone = workbook.sheets.map((sheet) => ({
    ...sheet,
    problems: sheet.problems.filter((problem) => !ruleOf(problem).checkWorkbook),
  }));
  const options = { ...checkOptionsIn(workbook.stored), definitions: workbook };
  const found = yield* asStage(withFoundTables(alone, workbook), 0, 0.7);
  const checked = yield* asStage(checkTogetherInSteps(found, options), 0.7, 1);
  return { ...workbook, sheets: checked.map(withoutFormatProblems) };
}

export function foundBlocks(sheets: readonly Sheet[]): TableBlock[] {
  return sheets.flatMap(tableBlocks).filter(({ found }) => found);
}

/** `Found 31 tables. 2 formulas have the wrong unit.` */
export function describeFound(sheets: readonly Sheet[]): string {
  const problems = sheets.flatMap((sheet) => sheet.problems).filter(({ severity }) => severity !== "info");
  const wrong = problems.filter(({ rule }) => rule === "formula-dimension" || rule === "formula-scale").length;
  const others = problems.length - wrong;
  return [
    `Found ${count(foundBlocks(sheets).length, "table")}.`,
    wrong > 0 && `${count(wrong, "formula has", "formulas have")} the wrong unit.`,
    others > 0 && `${count(others, wrong > 0 ? "other problem" : "problem")} to look at.`,
  ]
    .filter(Boolean)
    .join(" ");
}
