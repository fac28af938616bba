import { ruleEdits, type NewRule } from "../actions/add-rules.js";
import { afterEditsInSteps } from "../actions/after-edits.js";
import { calculationOf } from "../calculation/calculation.js";
import { bindConstraints } from "../calculation/constraints/bind.js";
import { readPolicy } from "../calculation/sheet-policy.js";
import { editsOf } from "../edits/plan.js";
import { positionsIn } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { placeOf } from "../model/layout.js";
import type { Problem } from "../model/problem.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { RULES } from "../rules/all.js";
import { checkUnderstanding } from "../rules/run.js";
import { asStage, eachOf, type Pausable } from "../support/pausable.js";
import { readSpecs } from "../templates/read-specs.js";

export interface Trial {
  /** How many rows would fail. */
  readonly rows: number;
  readonly first?: Problem;
}

const OF_CONSTRAINTS = RULES.filter(({ isOfConstraint }) => isOfConstraint);

/** What a rule would find if it were written now. Refuses one that could not be used. */
export function* tryRule(workbook: Workbook, ref: TableRef, rule: NewRule): Pausable<Trial> {
  const edits = ruleEdits(workbook, ref, [rule]);
  const row = editsOf(edits, "cell").find(({ content }) => content !== undefined)?.row;
  const after = yield* asStage(afterEditsInSteps(workbook, edits), 0, 0.5);
  const [{ sheets }, { sheet, block }] = [after, findTable(after, ref)];
  const policy = readPolicy(sheets);
  const constraints = bindConstraints(sheets, policy.units, (each) => each.grid === sheet.grid && each.row === row);
  const fault = [...readSpecs(sheets).faults, ...constraints.faults].find(
    (each) => each.sheet.grid === sheet.grid && each.line.row === row,
  );
  if (fault?.kind === "bad-value") throw new StarTableError(fault.reason.replace("This line has no effect. ", ""));
  const problems = checkUnderstanding(
    { sheets, lineFaults: [], policy, constraints, calculation: calculationOf(after) },
    OF_CONSTRAINTS,
  );
  yield 0.9;
  const rows = new Set<number>();
  yield* eachOf(problems, ({ area }) => {
    for (const cell of positionsIn(area)) rows.add(placeOf(block, cell).row);
  });
  return { rows: rows.size, first: problems[0] };
}
