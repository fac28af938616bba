import { tableBlocks, type Sheet } from "../model/blocks.js";
import { cellText, type Grid } from "../model/grid.js";
import { byCell, type Problem } from "../model/problem.js";
import type { SheetReading } from "../read/read-sheet.js";
import type { Pausable } from "../support/pausable.js";
import { quote } from "../text/wording.js";
import { RULES, ruleOf } from "./all.js";
import { Report, problemOf } from "./report.js";
import type { Understanding, Rule } from "./rule.js";

/** A sheet with every problem that it shows by itself. */
export function* checkReading(reading: SheetReading): Pausable<Sheet> {
  const { sheet, visible: grid, isLaidOut, faults } = reading;
  const problems = faults.map((finding) => {
    const { cell, value, column, unit } = finding.details;
    const rule = ruleOf(finding.details);
    const message =
      rule.describe?.({ cell, value, unit, typed: quote(cellText(cell)), column: quote(column) }) ?? rule.title;
    return problemOf(grid, rule, finding, { message });
  });
  const tables = tableBlocks(sheet).map((block) => ({ grid, block, isLaidOut }));
  for (const rule of RULES) {
    if (!rule.checkSheet && !rule.checkTable) continue;
    const report = new Report(grid, rule);
    rule.checkSheet?.(reading, report);
    for (const table of tables) {
      rule.checkTable?.(table, report);
      report.endRun();
    }
    for (const problem of report.finish()) problems.push(problem);
    yield;
  }
  return { ...sheet, problems: problems.sort(byCell) };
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
    return [...reports.values()].flatMap((report) => report.finish());
  });
}
