import { COMMON } from "./definitions.js";
import type { Units } from "./units.js";

/** Another unit that a value may have been typed in, and what converts from it. */
export interface UnitSlip {
  readonly unit: string;
  readonly factor: number;
}

/** The usual units that are a power of a thousand away, and inches for feet and the reverse. */
export function unitSlipsOf(unit: string, units: Units): UnitSlip[] {
  return COMMON.flatMap((other) => {
    const linear = other !== unit && units.converts(other, unit) ? units.conversion(other, unit) : undefined;
    const times = linear?.intercept === 0 ? Number(Math.max(linear.slope, 1 / linear.slope).toPrecision(9)) : NaN;
    return linear && [1e3, 1e6, 1e9, 12].includes(times) ? { unit: other, factor: linear.slope } : [];
  });
}
