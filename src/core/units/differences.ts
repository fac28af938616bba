import type { Linear } from "./linear.js";

/** Such as `dT`, `ΔT_max`, `delta_t`, `LMTD` or `temp_rise`. */
const NAME_OF_A_DIFFERENCE = [
  /^(?:dT|[Δ∆]|LMTD)/,
  /^delta|(?:^|[_ ])(?:diff|difference|rise|drop)(?:$|[_ ])/i,
  /(?:^|[_ ])(?:superheat|subcooling|approach|range|tolerance|increase|amplitude)$/i,
];

export const namesDifference = (name: string): boolean => NAME_OF_A_DIFFERENCE.some((form) => form.test(name));

export const OFFSETS_A_DIFFERENCE =
  "It is a difference of temperatures, which must not get the offset of a scale. Give it the unit K, or degR in place of °F.";

/** Whether a conversion would make 303.15 K of a difference of 30 °C, as far as a column's name tells. */
export function offsetsDifference(name: string, { intercept }: Linear): boolean {
  return intercept !== 0 && namesDifference(name);
}
