import type { Workbook } from "../model/workbook.js";
import { readSetting } from "../settings/setting.js";
import { templateIn } from "../settings/stored-template.js";
import { IGNORED_RULES } from "../settings/workbook-settings.js";
import { groupBy } from "../support/group-by.js";
import { dataBlocks, tableBlocks, type ReadOptions, type Sheet } from "../model/blocks.js";
import type { Grid } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import type { Table } from "../model/table.js";
import { readSheet } from "../read/read-sheet.js";
import { checkRepeatedTables } from "../rules/repeated-table.js";
import { byCell } from "../rules/report.js";
import { matchTemplates } from "../templates/match.js";
import type { Template } from "../templates/template-file.js";
import { checkUnits } from "../calculation/sheet-policy.js";

export interface CheckOptions extends ReadOptions {
  /** The ids of rules to leave unreported. */
  readonly ignore?: readonly string[];
  readonly template?: Template;
}

/** Reads and checks the sheets of one or more files as a whole. */
export function checkSheets(grids: readonly Grid[], options: CheckOptions = {}): Sheet[] {
  return checkTogether(
    grids.map((grid) => readSheet(grid, options)),
    options,
  );
}

/** Adds what only shows across sheets. It is apart so that an edit need only read its own sheet again. */
export function checkTogether(sheets: readonly Sheet[], { ignore = [], template }: CheckOptions): Sheet[] {
  const { sheets: matched, problems } = matchTemplates(sheets, template);
  return withProblems(matched, [...problems, ...checkRepeatedTables(matched), ...checkUnits(matched)], ignore);
}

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


export function checkOptionsIn(stored: Workbook["stored"]): CheckOptions {
  return { ignore: readSetting(stored, IGNORED_RULES).value, template: templateIn(stored) };
}
