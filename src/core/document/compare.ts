import { readPolicy } from "../calculation/sheet-policy.js";
import { keyFinder, type Sheet } from "../model/blocks.js";
import { comparableTables } from "../operations/comparable.js";
import { withFormulaChanges } from "../operations/compare-formulas.js";
import { compareBundles, type Change, type CompareOptions } from "../operations/compare.js";
import { atOnce, type Pausable } from "../support/pausable.js";
import type { Units } from "../units/units.js";

export interface SheetCompareOptions extends CompareOptions {
  /** Also report a changed or overwritten formula, whatever its result. */
  readonly formulas?: boolean;
}

/** What changed, by the later sheets' unit policy unless one is given. */
export function compareSheets(...args: Parameters<typeof compareSheetsInSteps>): Change[] {
  return atOnce(compareSheetsInSteps(...args));
}

export function* compareSheetsInSteps(
  earlier: readonly Sheet[],
  later: readonly Sheet[],
  { formulas, ...options }: SheetCompareOptions,
  units: Units = readPolicy(later).units,
): Pausable<Change[]> {
  const comparisons = yield* compareBundles(
    comparableTables(earlier),
    comparableTables(later),
    units,
    options,
    keyFinder(later),
  );
  return formulas
    ? withFormulaChanges(comparisons, { before: earlier, after: later })
    : comparisons.flatMap(({ changes }) => changes);
}
