import type { Plan } from "../edits/plan.js";
import { cellCount } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, type Cell } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { subjectOf } from "../templates/subject.js";
import { count } from "../text/wording.js";
import { addLines, markerFor, type NewLine } from "./template-lines.js";

export interface Accepting {
  readonly reason: string;
  /** Accepts just the value that the problem's one cell holds now. */
  readonly isThisValueOnly?: boolean;
}

/** Whether there is a table on the problem's sheet for an `accept` line to name. */
export function canAccept(workbook: Workbook, problem: Problem): boolean {
  const name = subjectOf(sheetNamed(workbook, problem.sheet), problem.area)?.block.table.name;
  return problem.severity === "warning" && Boolean(name);
}

/** Writes an `accept` line for each warning, below its table, where a reviewer reads the reason. */
export function planAccept(
  workbook: Workbook,
  problems: readonly Problem[],
  { reason, isThisValueOnly }: Accepting,
): Plan {
  if (reason.trim() === "") throw new StarTableError("Give a reason. It is what a reviewer will read.");
  const lines = problems.map(({ sheet: name, area, rule, message }): NewLine => {
    const sheet = sheetNamed(workbook, name);
    const subject = subjectOf(sheet, area);
    const isStillThere = sheet.problems.some(
      (now) =>
        now.rule === rule && now.message === message && now.area.row === area.row && now.area.column === area.column,
    );
    if (!subject || !isStillThere)
      throw new StarTableError("The warning changed in the meantime, so nothing was written. Look again first.");
    const value: Cell[] = isThisValueOnly && cellCount(area) === 1 ? [cellAt(sheet.grid, area)] : [];
    return { sheet, block: subject.block, cells: [markerFor(subject, "accept"), rule, reason.trim(), ...value] };
  });
  return { label: `accept ${count(problems.length, "warning")}`, edits: addLines(workbook, lines) };
}
