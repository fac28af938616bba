import { groupBy } from "../support/group-by.js";
import { COMMON } from "./definitions.js";
import { parseUnit } from "./parse-unit.js";

const LETTERS = /[A-Za-zµμΩ]+/g;
const USUAL = [...COMMON, "kVA MVA kVAr mbar mmHg cP cSt kcal barg kPag ppb"];
const USUAL_SYMBOLS = new Set(USUAL.flatMap((unit) => unit.match(LETTERS) ?? []));
const BY_LOWER_CASE = groupBy(USUAL_SYMBOLS, (symbol) => symbol.toLowerCase());
/** Among capitals, these are per second, hour and year, not per siemens, henry and ampere. */
const RATE = /\/[SH]\d?$|^(?:mm|m3?|t|kg|[kMG]Wh)\/A$/;
/** These are something else, and no slip: a count, coefficients, gravity, per annum, millennia. */
const NO_SLIPS = new Set(["n", "n/a", "k", "G", "pa", "ka", "Cp"]);
const isKnown = (unit: string): boolean => parseUnit(unit, () => false).kind !== "unknown";

/** Rules out a near miss for nearly every unit, without starting the grammar. */
export function mayBeNearMiss(unit: string): boolean {
  const isMiscased = (symbol: string): boolean => !USUAL_SYMBOLS.has(symbol) && BY_LOWER_CASE.has(symbol.toLowerCase());
  return RATE.test(unit) || (unit.match(LETTERS)?.some(isMiscased) ?? false);
}

/** The common units that an unknown one would be in another letter case: `kN/m` for `KN/m`. */
export function nearMisses(unit: string): string[] {
  if (unit.length > 40 || NO_SLIPS.has(unit)) return [];
  const respell = (choice: number): string =>
    unit
      .replace(LETTERS, (symbol) =>
        isKnown(symbol) ? symbol : (BY_LOWER_CASE.get(symbol.toLowerCase())?.at(choice) ?? symbol),
      )
      .replace(RATE, (rate) => rate.replace(/\/./, (per) => per.toLowerCase()));
  return [...new Set([respell(0), respell(-1)])].filter((near) => near !== unit && isKnown(near));
}
