import { Calculation } from "../calculation/calculation.js";
import { bindConstraints } from "../calculation/constraints/bind.js";
import { loadPatternMatcherFor } from "../calculation/constraints/patterns.js";
import { verdictsOn } from "../calculation/inference/verdicts.js";
import { allRunsOf, formulasOf } from "../calculation/runs.js";
import { readPolicy } from "../calculation/sheet-policy.js";
import { calculatedColumnsOn } from "../calculation/unit-faults.js";
import { tableBlocks, type ReadOptions, type Sheet } from "../model/blocks.js";
import { changesBetween } from "../model/changed-rows.js";
import type { Definitions } from "../model/definitions.js";
import type { Grid } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import { withProblems } from "../model/with-problems.js";
import type { Workbook } from "../model/workbook.js";
import { readSheetInSteps, type SheetReading } from "../read/read-sheet.js";
import { isValueRule, RULES } from "../rules/all.js";
import type { Understanding } from "../rules/rule.js";
import { checkReading, checkUnderstanding, type TableProblems } from "../rules/run.js";
import { readSetting } from "../settings/setting.js";
import { templateIn } from "../settings/stored-template.js";
import { IGNORED_RULES } from "../settings/workbook-settings.js";
import { atOnce, mapOf, type Pausable } from "../support/pausable.js";
import { matchTemplates, type Matches } from "../templates/match.js";
import type { Template } from "../templates/template-file.js";
import { unacceptableLines, withAccepted } from "./accept.js";

export interface CheckOptions extends ReadOptions {
  /** The ids of rules to leave unreported. */
  readonly ignore?: readonly string[];
  readonly template?: Template;
  /** Those of an open workbook. A file's come with its grids. */
  readonly definitions?: Definitions;
}

/** Reads one grid, with every problem that it shows by itself. Past `room` of them, the rest are only counted. */
export function* checkGrid(grid: Grid, options: ReadOptions = {}, room?: number): Pausable<Sheet> {
  return (yield* checkReading(yield* readSheetInSteps(grid, options, room))).sheet;
}

/** A sheet that is checked by itself, with what the next check of it can keep. */
export interface SheetCheck {
  readonly sheet: Sheet;
  readonly reading: SheetReading;
  readonly ofTables: TableProblems;
}

/** As `checkGrid`, for an open sheet. Only the tables that have changed since `earlier` are read and checked again. */
export function* recheckGrid(grid: Grid, earlier?: SheetCheck): Pausable<SheetCheck> {
  const since = earlier && { ...earlier, hasChanged: changesBetween(earlier.sheet.grid, grid) };
  const reading = yield* readSheetInSteps(grid, {}, undefined, since);
  return { reading, ...(yield* checkReading(reading, since)) };
}

/** Reads and checks the sheets of one or more files as a whole. */
export function checkSheets(grids: readonly Grid[], options: CheckOptions = {}): Sheet[] {
  return checkTogether(
    grids.map((grid) => atOnce(checkGrid(grid, options))),
    options,
  );
}

/** Loads what `checkTogether` needs for these sheets, and few others do. */
export function prepareCheck(sheets: readonly Sheet[], { template }: CheckOptions): Promise<void> {
  return loadPatternMatcherFor([...sheets, ...(template?.sheets ?? [])]);
}

/** Adds what only shows across sheets. It is apart so that an edit need only read its own sheet again. */
export function checkTogether(sheets: readonly Sheet[], options: CheckOptions): Sheet[] {
  return atOnce(checkTogetherInSteps(sheets, options));
}

export function* checkTogetherInSteps(
  sheets: readonly Sheet[],
  { ignore = [], template, definitions }: CheckOptions,
): Pausable<Sheet[]> {
  const matches = matchTemplates(sheets, template);
  yield;
  const understanding = understand(matches, template, definitions);
  const { calculation } = understanding;
  // The rules would do this in one go.
  for (const sheet of matches.sheets.filter(({ grid }) => grid.formulas?.size)) {
    yield* mapOf(tableBlocks(sheet), (block) => formulasOf(sheet.grid, block));
    yield* mapOf(allRunsOf(sheet) ?? [], ({ formula }) => calculation.resolver.treeOf(formula));
  }
  yield* mapOf(matches.sheets, (sheet) => verdictsOn(calculation, sheet));
  const problems = yield* mapOf(RULES, (rule) => checkUnderstanding(understanding, [rule]));
  return withProblems(matches.sheets, problems.flat(), ignore)
    .map(withAccepted)
    .map((sheet) => ({ ...sheet, calculatedColumns: calculatedColumnsOn(calculation, sheet) }));
}

function understand({ sheets, lineFaults }: Matches, template?: Template, definitions?: Definitions): Understanding {
  const policy = readPolicy(sheets);
  const calculation = new Calculation(sheets, policy.units, definitions);
  const constraints = bindConstraints(sheets, policy.units);
  const faults = [...lineFaults, ...unacceptableLines(sheets), ...constraints.faults];
  return { sheets, lineFaults: faults, template, policy, calculation, constraints };
}

/** A template file's own faults. Its values are only examples, so theirs do not count. */
export function templateProblems({ sheets, readings, lineFaults, fileProblems = [] }: Template): Problem[] {
  const ofSheets = readings
    .flatMap((reading) => atOnce(checkReading(reading)).sheet.problems)
    .filter(({ rule }) => !isValueRule(rule));
  const own = understand({ ...matchTemplates(sheets, undefined), lineFaults });
  const ofLines = checkUnderstanding(understand({ sheets: [], lineFaults: own.lineFaults }));
  return [...fileProblems, ...ofSheets, ...ofLines].filter(({ severity }) => severity !== "info");
}

/** Adds the template's faults, to report with the rest. None of its cells become data. */
export function withTemplateProblems(
  sheets: readonly Sheet[],
  template: Template | undefined,
  ignore?: readonly string[],
): Sheet[] {
  if (!template) return [...sheets];
  const bare = template.sheets.map(({ grid }) => ({ grid: { ...grid, rows: [] }, blocks: [], problems: [] }));
  return [
    ...sheets,
    ...withProblems(bare, templateProblems(template), ignore).filter(({ problems }) => problems.length > 0),
  ];
}

export function checkOptionsIn(stored: Workbook["stored"]): CheckOptions {
  return { ignore: readSetting(stored, IGNORED_RULES).value, template: templateIn(stored) };
}
