import { readPolicy } from "../calculation/sheet-policy.js";
import type { Sheet } from "../model/blocks.js";
import { comparableTables } from "../operations/comparable.js";
import { compareBundles, type Change, type CompareOptions } from "../operations/compare.js";
import type { Units } from "../units/units.js";

/** What changed, by the later sheets' unit policy unless one is given. */
export function compareSheets(
  earlier: readonly Sheet[],
  later: readonly Sheet[],
  options: CompareOptions,
  units: Units = readPolicy(later).units,
): Change[] {
  return compareBundles(comparableTables(earlier), comparableTables(later), units, options);
}
