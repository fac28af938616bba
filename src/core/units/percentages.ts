import { Units } from "./units.js";

const BUILT_IN = new Units();
const scales = new Map<string, number | undefined>();

/** How many of a unit make one per cent: 1 for `percent`, 10,000 for `ppm`. Undefined unless the unit is such a ratio. */
export function unitsInAPercent(unit: string): number | undefined {
  if (!scales.has(unit)) scales.set(unit, findScale(unit));
  return scales.get(unit);
}

function findScale(unit: string): number | undefined {
  // Such as %/yr, wt% or "% of span".
  if (!BUILT_IN.converts("%", unit)) return /%|\bper ?cent|\bpct\b/i.test(unit) ? 1 : undefined;
  const scale = BUILT_IN.conversion("%", unit).apply(1);
  return scale === 0.01 ? undefined : scale;
}

/** A percentage in a column's unit, or as a fraction under a unit that is no ratio. */
export function percentageIn(unit: string, percent: number): number {
  return Number((percent * (unitsInAPercent(unit) ?? 0.01)).toPrecision(15));
}
