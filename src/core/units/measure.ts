import { DERIVED, TURN, type Basis } from "./definitions.js";
import { lookUp } from "./look-up.js";
import { parseUnit, type ParsedTerms, type Term } from "./parse-unit.js";
import { Ratio } from "./ratio.js";

/** A unit in terms of SI: value × `scale` + `offset` is in the coherent unit `si`. */
export interface Measure {
  readonly scale: Ratio;
  readonly offset: Ratio;
  readonly si: readonly Term[];
  readonly basis?: Basis;
}

const exact = (factor: string): Ratio =>
  factor.split("*").reduce((product, part) => product.times(Ratio.of(part)), Ratio.ONE);

const OWN_TERMS = new Map<string, readonly Term[]>();

/** The terms of one of our own definitions. */
function termsOf(text: string): readonly Term[] {
  let terms = OWN_TERMS.get(text);
  if (!terms) {
    const parsed = parseUnit(text, () => false);
    OWN_TERMS.set(text, (terms = parsed.kind === "terms" ? parsed.terms : []));
  }
  return terms;
}

const raised = (terms: readonly Term[], power: number): Term[] =>
  terms.map(({ symbol, exponent }) => ({ symbol, exponent: exponent * power }));

export function builtInMeasure(symbol: string): Measure | undefined {
  if (/^1e-?\d+$/.test(symbol)) return { scale: Ratio.of(symbol), offset: Ratio.ZERO, si: [] };
  const known = lookUp(symbol);
  if (!known) return undefined;
  const { factor, si, basis, offset = "0" } = known.definition;
  return { scale: exact(factor).times(Ratio.of(`1e${known.power}`)), offset: Ratio.of(offset), si: termsOf(si), basis };
}

/** `ownMeasure` gives the symbols that a unit policy defines. */
export function measureOfTerms(
  { terms, isGauge }: ParsedTerms,
  ownMeasure?: (symbol: string) => Measure | undefined,
): Measure {
  const measure = product(
    terms.map(({ symbol, exponent }) => [ownMeasure?.(symbol) ?? builtInMeasure(symbol)!, exponent]),
  );
  return isGauge ? { ...measure, basis: "gauge" } : measure;
}

/** A temperature has its offset, and a pressure its gauge, only when it stands alone. In a compound it is a difference. */
export function product(factors: readonly (readonly [Measure, number])[]): Measure {
  const named = factors.length > 1 ? factors.filter(([{ si }]) => si.length > 0) : factors;
  const alone = named.length === 1 && named[0]?.[1] === 1 ? named[0][0] : undefined;
  return {
    scale: factors.reduce((scale, [measure, exponent]) => scale.times(measure.scale.power(exponent)), Ratio.ONE),
    offset: alone?.offset ?? Ratio.ZERO,
    si: factors.flatMap(([measure, exponent]) => raised(measure.si, exponent)),
    basis: alone?.basis,
  };
}

/** Each symbol's whole power, without those that cancel. The rounding lets three thirds make one. */
function powersOf(terms: readonly Term[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { symbol, exponent } of terms) sums.set(symbol, (sums.get(symbol) ?? 0) + exponent);
  const rounded = [...sums].map(([symbol, sum]) => [symbol, Number(sum.toFixed(9))] as const);
  return new Map(rounded.filter(([, power]) => Math.abs(power) > 1e-8));
}

const inBaseUnits = (terms: readonly Term[]): Term[] =>
  terms.flatMap((term) => {
    const derived = Object.hasOwn(DERIVED, term.symbol) && DERIVED[term.symbol];
    return derived ? inBaseUnits(raised(termsOf(derived), term.exponent)) : term;
  });

/** The power of each base unit in a measure's `si`. */
export const dimensionsOf = (si: readonly Term[]): Map<string, number> => powersOf(inBaseUnits(si));

/** What takes a value in one measure's SI unit to the other's; undefined if they measure different things. */
export function bridge(from: Measure, to: Measure): Ratio | undefined {
  const bases = [from.basis, to.basis];
  if (from.basis !== to.basis && (bases.includes("gauge") || !bases.includes(undefined))) return undefined;
  const apart = dimensionsOf([...from.si, ...raised(to.si, -1)]);
  if ([...apart.keys()].some((base) => base !== "rad" && base !== "turn")) return undefined;
  const [radians, turns] = [apart.get("rad") ?? 0, apart.get("turn") ?? 0];
  // A turn is 2π where the other unit has an angle (Hz to rad/s), and a mere count where it has none (Hz to 1/s).
  if (radians === 0) return Ratio.ONE;
  return radians === -turns ? exact(TURN).power(turns) : undefined;
}

/** The coherent SI unit, in a spelling that pint reads too. It keeps the unit's build: kNm gives N*m, and kWh gives J. */
export function siName({ si, basis }: Measure): string {
  if (basis === "gauge") return "Pa(g)";
  const powers = powersOf(si);
  const side = (sign: number): string[] =>
    [...powers].flatMap(([symbol, power]) =>
      power * sign > 0 ? symbol + (power * sign !== 1 ? `^${power * sign}` : "") : [],
    );
  const [above, below] = [side(1), side(-1)];
  if (below.length === 0) return above.join("*") || "-";
  const name = `${above.join("*") || "1"}/${below.length > 1 ? `(${below.join("*")})` : below[0]}`;
  return name === DERIVED.Pa ? "Pa" : name;
}
