import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import type { ChangeTest } from "../model/changed-rows.js";
import type { Finding } from "../model/findings.js";
import { cellText, type Grid } from "../model/grid.js";
import { byCell, type Problem } from "../model/problem.js";
import type { SheetReading } from "../read/read-sheet.js";
import type { ValueFault } from "../read/read-value.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { eachOf, type Pausable } from "../support/pausable.js";
import { quote } from "../text/wording.js";
import { RULES, ruleOf } from "./all.js";
import { Report, problemOf } from "./report.js";
import type { Understanding, Rule } from "./rule.js";

/** What the rules on tables found in each, kept for a later check. */
export type TableProblems = ReadonlyMap<TableBlock, readonly Problem[]>;

export interface EarlierCheck {
  readonly ofTables: TableProblems;
  readonly hasChanged: ChangeTest;
}

/** A rule on a table may look from the row above it to this far into the next table. */
const LOOK_AHEAD = 4;
const RANKS = new Map(RULES.map(({ id }, rank) => [id, rank]));
const worded = new WeakMap<Finding<ValueFault>, Problem>();

/** A sheet with every problem that it shows by itself. */
export function* checkReading(
  reading: SheetReading,
  earlier?: EarlierCheck,
): Pausable<{ sheet: Sheet; ofTables: TableProblems }> {
  const { sheet, visible: grid, isLaidOut, faults } = reading;
  const ofValues: Problem[] = [];
  // Only a sheet that is open in Excel is checked twice.
  const word = (finding: Finding<ValueFault>): Problem => valueProblem(grid, finding);
  yield* eachOf(faults, (finding) =>
    ofValues.push(grid.file === undefined ? getOrInsert(worded, finding, word) : word(finding)),
  );

  const reports = RULES.flatMap((rule) =>
    rule.checkSheet || rule.checkTable ? { rule, report: new Report(grid, rule) } : [],
  );
  const ofTables = new Map<TableBlock, readonly Problem[]>();
  const blocks = tableBlocks(sheet);
  for (const [index, block] of blocks.entries()) {
    const end = (blocks[index + 1]?.row ?? Infinity) + LOOK_AHEAD;
    const kept = earlier?.hasChanged(block.row - 1, end) ? undefined : earlier?.ofTables.get(block);
    if (!kept) yield;
    const table = { grid, block, isLaidOut };
    ofTables.set(
      block,
      kept ?? reports.flatMap(({ rule, report }) => (rule.checkTable?.(table, report), report.take())),
    );
  }
  const ofSheet = reports.flatMap(({ rule, report }) => (rule.checkSheet?.(reading, report), report.take()));
  const others = [...ofTables.values(), ofSheet]
    .flat()
    .sort((a, b) => (RANKS.get(a.rule) ?? 0) - (RANKS.get(b.rule) ?? 0));
  return { sheet: { ...sheet, problems: ofValues.concat(others).sort(byCell) }, ofTables };
}

function valueProblem(grid: Grid, finding: Finding<ValueFault>): Problem {
  const { cell, value, column, unit } = finding.details;
  const rule = ruleOf(finding.details);
  const message =
    rule.describe?.({ cell, value, unit, typed: quote(cellText(cell)), column: quote(column) }) ?? rule.title;
  return problemOf(grid, rule, finding, { message });
}

/** The problems that only show across sheets. */
export function checkUnderstanding(workbook: Understanding, rules: readonly Rule[] = RULES): Problem[] {
  return rules.flatMap((rule) => {
    const reports = new Map<Grid, Report>();
    rule.checkWorkbook?.(workbook, ({ grid }) => {
      const report = reports.get(grid) ?? new Report(grid, rule);
      reports.set(grid, report);
      return report;
    });
    return [...reports.values()].flatMap((report) => report.take());
  });
}
