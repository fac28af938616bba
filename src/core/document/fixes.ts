import { Looks } from "../edits/looks.js";
import { editsOf, type Edit, type Plan } from "../edits/plan.js";
import { keyOf, addressOf } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import type { Grid } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { ruleOf } from "../rules/all.js";
import { unlessRefused } from "../rules/fix-kit.js";
import type { Fix, FixContext } from "../rules/rule.js";
import { count } from "../text/wording.js";
import * as actions from "../rules/fix-actions.js";

function fixesIn(context: Omit<FixContext, "actions">): Fix[] {
  const fixes = unlessRefused(() => ruleOf(context.problem).fixes?.({ ...context, actions }) ?? []);
  return fixes.filter(({ edits }) => edits.length > 0 && !overwritesRaised(edits, context.sheet.grid));
}

/** The applier would refuse it, as Undo could not raise the text again. */
function overwritesRaised(edits: readonly Edit[], { name, partlyRaised }: Grid): boolean {
  if (!partlyRaised?.size || editsOf(edits, "insert", "delete").length > 0) return false;
  return editsOf(edits, "cell").some((edit) => edit.sheet === name && partlyRaised.has(keyOf(edit)));
}

export function fixesFor(workbook: Workbook, problem: Problem, looks: Looks = new Looks()): Fix[] {
  return fixesIn({ workbook, looks, problem, sheet: sheetNamed(workbook, problem.sheet) });
}

/** Finds a fix again in a fresh reading of the workbook. */
export function planFix(workbook: Workbook, looks: Looks, shown: Problem, title: string): Plan {
  const address = addressOf(shown.area);
  const same = sheetNamed(workbook, shown.sheet).problems.find(
    ({ rule, area, message }) => rule === shown.rule && message === shown.message && addressOf(area) === address,
  );
  const fix = same && fixesFor(workbook, same, looks).find((candidate) => candidate.title === title);
  if (!fix) throw new StarTableError(`${address} changed in the meantime, so nothing was written. Look again first.`);
  return { ...fix, label: `${title.charAt(0).toLowerCase()}${title.slice(1)} (${address})` };
}

/** Every safe fix on these sheets, as one step. */
export function planFixAll(workbook: Workbook, sheets: readonly string[]): Plan {
  const looks = new Looks();
  const problems = sheets.flatMap((name) => {
    const sheet = sheetNamed(workbook, name);
    return sheet.problems
      .filter(({ accepted }) => accepted === undefined)
      .map((problem) =>
        ruleOf(problem).hasSafeFix
          ? fixesIn({ workbook, looks, sheet, problem, isOneOfAll: true }).find(({ safe }) => safe)
          : undefined,
      );
  });
  const edits = problems.flatMap((fix) => fix?.edits ?? []);
  const left = problems.filter((fix) => !fix).length;
  return {
    label: `fix ${count(edits.length, "cell")}`,
    edits,
    note: left > 0 ? `${count(left, "problem needs", "problems need")} your decision.` : undefined,
  };
}
