import { editsOf, type Edit, type Plan } from "../edits/plan.js";
import { originFinder } from "../edits/shifts.js";
import type { Workbook } from "../model/workbook.js";
import { afterEdits } from "./after-edits.js";

/**
 * The edits of several plans, each made on the workbook as the ones before it leave it.
 * They must run down and to the right, so that none moves what an earlier one wrote.
 */
export function chainedEdits(workbook: Workbook, planners: readonly ((workbook: Workbook) => Plan)[]): Edit[] {
  let all: Edit[] = [];
  let latest: readonly Edit[] = [];
  let present = workbook;
  for (const planner of planners) {
    present = afterEdits(present, latest);
    latest = planner(present).edits;
    const shifts = editsOf(all, "insert", "delete");
    all = all.concat(
      latest.map((edit) =>
        edit.kind === "cell" && edit.looksOf
          ? { ...edit, looksOf: originFinder(shifts, edit.sheet)(edit.looksOf) }
          : edit,
      ),
    );
  }
  return all;
}
