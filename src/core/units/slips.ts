import { getOrInsert } from "../support/get-or-insert.js";
import { COMMON } from "./definitions.js";
import type { Units } from "./units.js";

/** Another unit that a value may have been typed in, and what converts from it. */
export interface UnitSlip {
  readonly unit: string;
  readonly factor: number;
}

/** The usual units that are a power of a thousand away, and inches for feet and the reverse. */
export function unitSlipsOf(unit: string, units: Units): UnitSlip[] {
  const byUnit = getOrInsert(known, units, () => new Map<string, UnitSlip[]>());
  return getOrInsert(byUnit, unit, () => findSlips(unit, units));
}

/** Each takes milliseconds to find, and a file may have thousands of like warnings. */
const known = new WeakMap<Units, Map<string, UnitSlip[]>>();

function findSlips(unit: string, units: Units): UnitSlip[] {
  return COMMON.flatMap((other) => {
    const linear = other !== unit && units.converts(other, unit) ? units.conversion(other, unit) : undefined;
    const times = linear?.intercept === 0 ? Number(Math.max(linear.slope, 1 / linear.slope).toPrecision(9)) : NaN;
    return linear && [1e3, 1e6, 1e9, 12].includes(times) ? { unit: other, factor: linear.slope } : [];
  });
}
