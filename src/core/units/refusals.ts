import { list, quote } from "../text/wording.js";
import { bridge, siName, type Measure } from "./measure.js";
import { nearMisses } from "./near-miss.js";

const DEFINE = "define it in a table unit_policy";
const LEVEL = /^(?:m|ft) ?\(?(?:A?OD|[LH]AT|A?MSL|A?CD|ASL|BGL|BSF|BSL|NAP)\)?$/i;
const GAS = /[NS]m3|scf/;

export const whyAmbiguous = (unit: string, readings: readonly string[]): string =>
  `${quote(unit)} may mean ${list(readings, "or")}. Write the one you mean, or ${DEFINE}.`;

export function whyUnknown(unit: string): string {
  if (LEVEL.test(unit)) return `${quote(unit)} is a level from a datum. To convert it, ${DEFINE}.`;
  const near = nearMisses(unit);
  const cure = near.length > 0 ? `Did you mean ${list(near, "or")}?` : `Correct it, or ${DEFINE}.`;
  return `${quote(unit)} is no unit that StarTable can convert. ${cure}`;
}

/** Why two measures have no bridge, as the end of a sentence. */
export function whyApart(a: Measure, b: Measure): string {
  if (bridge({ ...a, basis: undefined }, { ...b, basis: undefined }))
    return a.basis === "gauge" || b.basis === "gauge"
      ? `one is a gauge pressure and the other is not. Choose a gauge unit for both, such as kPa(g), or ${DEFINE} with the air's pressure as its intercept.`
      : "one is a share by volume and the other by mass.";
  const apart = `in SI one is ${siName(a)} and the other ${siName(b)}.`;
  return GAS.test(apart)
    ? `${apart} A normal or standard volume of gas depends on its temperature and pressure, so ${DEFINE}.`
    : apart;
}
