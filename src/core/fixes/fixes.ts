import { Looks } from "../edits/looks.js";
import { editsOf, type Edit, type Plan } from "../edits/plan.js";
import { addressOf, keyOf } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import type { Grid } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { count } from "../text/wording.js";
import { BLOCK_REMEDIES } from "./block-fixes.js";
import type { Case, Fix, Remedies } from "./fix.js";
import { MERGE_REMEDIES } from "./merge-fixes.js";
import { SAFE_RULES } from "./safe-rules.js";
import { TEMPLATE_REMEDIES } from "./template-fixes.js";
import { UNIT_REMEDIES } from "./unit-fixes.js";
import { VALUE_REMEDIES } from "./value-fixes.js";

const REMEDIES: readonly Remedies[] = [
  UNIT_REMEDIES,
  BLOCK_REMEDIES,
  VALUE_REMEDIES,
  TEMPLATE_REMEDIES,
  MERGE_REMEDIES,
];

function remediesFor(found: Case): Fix[] {
  return REMEDIES.flatMap((remedies) => {
    try {
      return remedies[found.problem.rule]?.(found) ?? [];
    } catch (error) {
      // A remedy that would be refused is not offered.
      if (error instanceof StarTableError) return [];
      throw error;
    }
  }).filter(({ edits }) => edits.length > 0 && !overwritesRaised(edits, found.sheet.grid));
}

/** The applier would refuse it, as Undo could not raise the text again. */
function overwritesRaised(edits: readonly Edit[], { name, partlyRaised }: Grid): boolean {
  if (!partlyRaised?.size || editsOf(edits, "insert", "delete").length > 0) return false;
  return editsOf(edits, "cell").some((edit) => edit.sheet === name && partlyRaised.has(keyOf(edit)));
}

export function fixesFor(workbook: Workbook, problem: Problem, looks: Looks = new Looks()): Fix[] {
  return remediesFor({ workbook, looks, problem, sheet: sheetNamed(workbook, problem.sheet) });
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
    return sheet.problems.map((problem) =>
      SAFE_RULES.has(problem.rule)
        ? remediesFor({ workbook, looks, sheet, problem, isOneOfAll: true }).find(({ safe }) => safe)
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
