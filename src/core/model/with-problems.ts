import { groupBy } from "../support/group-by.js";
import type { Sheet } from "./blocks.js";
import { byCell, type Problem } from "./problem.js";

/** The sheets with further problems, each on its own, and without those of the rules to ignore. */
export function withProblems(
  sheets: readonly Sheet[],
  further: readonly Problem[],
  ignore: readonly string[] = [],
): Sheet[] {
  const key = (file: string | undefined, sheet: string): string => `${file}\n${sheet}`;
  const found = groupBy(further, ({ file, sheet }) => key(file, sheet));
  return sheets.map((sheet) => {
    const more = found.get(key(sheet.grid.file, sheet.grid.name));
    const problems = more ? [...sheet.problems, ...more].sort(byCell) : sheet.problems;
    return { ...sheet, problems: ignore.length > 0 ? problems.filter(({ rule }) => !ignore.includes(rule)) : problems };
  });
}
