/** Symbols with their powers, such as `kN` to the 1 and `m` to the -2. */
export type Powers = ReadonlyMap<string, number>;

/** One way to read a number in a formula: stored value × `scale` is in the SI unit of `dimensions`. */
export interface Reading {
  /** Without angles and turns, which are plain numbers inside a formula. */
  readonly dimensions: Powers;
  readonly scale: number;
  /** The declared units that it is made of, for a message. */
  readonly symbols: Powers;
  /** The product of the typed numbers that it takes for conversion factors. */
  readonly converted: number;
  /** The typed numbers in it that may be any quantity. */
  readonly unfamiliar: readonly number[];
  /** It counts a turn as 2π, and not as 1. */
  readonly inRadians: boolean;
  /** How far-fetched it is. A message speaks of the likeliest reading. */
  readonly doubt: number;
}

const NONE: Powers = new Map();
export const PLAIN: Reading = {
  dimensions: NONE,
  scale: 1,
  symbols: NONE,
  converted: 1,
  unfamiliar: [],
  inRadians: false,
  doubt: 0,
};

/** Wide enough for 3.28 ft a metre and 365 days a year, and far narrower than any slip of unit. */
const SCALE_TOLERANCE = 0.003;
/** The far-fetched end is dropped first, so that a long formula stays quick. */
const MOST_READINGS = 300;
/** What is left of 2000 or 0.000785 once a power of ten is taken out lies within this factor of 1. */
const WIDEST_COEFFICIENT = 30;

export function isNear(a: number, b: number, tolerance = SCALE_TOLERANCE): boolean {
  return Math.abs(a / b - 1) <= tolerance;
}

export function isPowerOfTen(value: number, tolerance = SCALE_TOLERANCE): boolean {
  return isNear(value, 10 ** Math.round(Math.log10(value)), tolerance);
}

/** `a` times `b` to a power. The rounding lets three thirds make one. */
export function combinePowers(a: Powers, b: Powers, power: number): Powers {
  if (b.size === 0) return a;
  const sum = new Map(a);
  for (const [symbol, own] of b) {
    const total = (sum.get(symbol) ?? 0) + own * power;
    if (Math.abs(total) < 0.002) sum.delete(symbol);
    else sum.set(symbol, Math.abs(total - Math.round(total)) < 0.002 ? Math.round(total) : total);
  }
  return sum;
}

export function haveSameDimensions(a: Reading, b: Reading): boolean {
  if (a.dimensions.size !== b.dimensions.size) return false;
  for (const [base, power] of a.dimensions) if (Math.abs((b.dimensions.get(base) ?? 0) - power) > 0.011) return false;
  return true;
}

/** `a` times `b` to a power. */
export function times(a: Reading, b: Reading, power = 1): Reading {
  return {
    dimensions: combinePowers(a.dimensions, b.dimensions, power),
    scale: a.scale * b.scale ** power,
    symbols: combinePowers(a.symbols, b.symbols, power),
    converted: a.converted * b.converted ** power,
    unfamiliar:
      b.unfamiliar.length > 0 ? [...a.unfamiliar, ...b.unfamiliar.map((value) => value ** power)] : a.unfamiliar,
    inRadians: a.inRadians || b.inRadians,
    doubt: a.doubt + b.doubt,
  };
}

export function products(as: readonly Reading[], bs: readonly Reading[], power = 1): Reading[] {
  return distinct(as.flatMap((a) => bs.map((b) => times(a, b, power))));
}

/** The likeliest of each kind, likeliest first. */
export function distinct(readings: Reading[]): Reading[] {
  if (readings.length < 2) return readings;
  const seen = new Set<string>();
  const isNew = ({ dimensions, scale, unfamiliar }: Reading): boolean =>
    seen.size < seen.add(`${[...dimensions].sort().join()} ${scale.toPrecision(5)} ${unfamiliar.length}`).size;
  return readings
    .sort((a, b) => a.doubt - b.doubt)
    .filter(isNew)
    .slice(0, MOST_READINGS);
}

/** Whether readings were dropped, so that a clash proves nothing. */
export function isCutShort(readings: readonly Reading[]): boolean {
  return readings.length >= MOST_READINGS;
}

/** The readings that two quantities can share, as in a sum. */
export function shared(as: readonly Reading[], bs: readonly Reading[]): Reading[] {
  return distinct(as.flatMap((a) => bs.flatMap((b) => agreement(a, b) ?? [])));
}

function agreement(a: Reading, b: Reading): Reading | undefined {
  const doubt = a.doubt + b.doubt;
  const isExact = haveSameDimensions(a, b) && isNear(a.scale, b.scale);
  if (a.unfamiliar.length > 0 && b.unfamiliar.length > 0)
    return { ...a, unfamiliar: [...a.unfamiliar, ...b.unfamiliar], doubt };
  if (a.unfamiliar.length > 0) return isExact || canBecome(a, b) ? { ...b, doubt } : undefined;
  if (b.unfamiliar.length > 0) return isExact || canBecome(b, a) ? { ...a, doubt } : undefined;
  if (!isExact) return undefined;
  // A message reads better in the unit that no factor was applied to.
  return { ...(a.converted === 1 || b.converted !== 1 ? a : b), doubt };
}

/**
 * An unfamiliar number can bring any dimension, in any unit. If the dimensions agree without it, it has none, and can
 * then hide a power of ten only by being about that large.
 */
function canBecome(loose: Reading, firm: Reading): boolean {
  const [number = 1, ...others] = loose.unfamiliar;
  const factor = loose.scale / firm.scale;
  if (others.length > 0 || !haveSameDimensions(loose, firm) || !isPowerOfTen(factor)) return true;
  const isLargeOrSmall = Math.abs(Math.log10(number)) > 1;
  return isLargeOrSmall && Math.abs(Math.log(number / factor)) <= Math.log(WIDEST_COEFFICIENT);
}
