import { cellArea, cellCount, type Position, type Area } from "../model/address.js";
import { Findings, roomIn, type Finding } from "../model/findings.js";
import type { Grid } from "../model/grid.js";
import type { Problem, Severity } from "../model/problem.js";
import { count } from "../text/wording.js";

type RuleName = { readonly id: string; readonly severity: Severity };
type Words = Pick<Problem, "message" | "subject">;

export function problemAt(grid: Grid, rule: RuleName, place: Position | Area, message: string): Problem {
  const area = "rows" in place ? place : cellArea(place);
  return { rule: rule.id, severity: rule.severity, file: grid.file, sheet: grid.name, area, message };
}

/** A finding in words, which for a run say how far it goes. */
export function problemOf(
  grid: Grid,
  rule: RuleName,
  { area, isRun, unlisted }: Finding<unknown>,
  { message, subject }: Words,
): Problem {
  const more = cellCount(area) - 1;
  const run = isRun ? ` The same goes for the next ${more === 1 ? "cell" : count(more, "cell")}.` : "";
  const rest = unlisted
    ? ` Not listed, as the file has too many: ${count(unlisted, "more problem")} like this further on.`
    : "";
  const problem = problemAt(grid, rule, area, message + run + rest);
  return subject === undefined && !unlisted ? problem : { ...problem, subject, unlisted };
}

/** Collects one rule's problems on one sheet. */
export class Report {
  private readonly findings: Findings<Words>;
  private taken = 0;

  constructor(
    private readonly grid: Grid,
    private readonly rule: RuleName,
  ) {
    this.findings = new Findings(roomIn(grid));
  }

  add(place: Position | Area, message: string, subject?: string): void {
    this.findings.add(place, { message, subject });
  }

  /** Neighbouring cells become one problem, in the words of the first. */
  addToRun(cell: Position, describe: () => string): void {
    this.findings.addToRun(cell, () => ({ message: describe() }));
  }

  /** Call between columns, so that a run never spans two. */
  endRun(): void {
    this.findings.endRun();
  }

  /** The problems that were added since the last call. */
  take(): Problem[] {
    const fresh = this.findings.finish().slice(this.taken);
    this.taken += fresh.length;
    return fresh.map((finding) => problemOf(this.grid, this.rule, finding, finding.details));
  }
}
