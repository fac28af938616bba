import { distinct, isNear, isPowerOfTen, PLAIN, times, type Reading } from "./reading.js";

// A typed number has several readings: a coefficient, a conversion factor, or a physical quantity.

/** Of time, angles and US units. Each counts either way up. */
const EXACT_FACTORS = [
  1.8, 2.2, 3, 3.6, 7, 9, 12, 16, 24, 60, 144, 180, 360, 365, 365.25, 1440, 1728, 3600, 5280, 8760, 8766, 86_400,
];
/** The same for factors that people round. */
const ROUNDED_FACTORS = [
  Math.PI,
  2 * Math.PI,
  180 / Math.PI,
  30 / Math.PI,
  25.4,
  2.54,
  0.0254,
  0.3048,
  304.8,
  645.16,
  4.448222,
  6.894757,
  6894.757,
  0.006894757,
  0.45359237,
  1.355818,
  0.514444,
];
/** Those of beam and section formulas. */
const WHOLE_COEFFICIENTS = new Set([32, 48, 64, 128, 185, 192, 384]);

const quantity = (value: number, dimensions: Record<string, number>): Reading => ({
  ...PLAIN,
  dimensions: new Map(Object.entries(dimensions)),
  symbols: new Map(Object.entries(dimensions)),
  scale: value,
  doubt: 1,
});
const acceleration = (value: number): Reading => quantity(value, { m: 1, s: -2 });
const density = (value: number): Reading => quantity(value, { kg: 1, m: -3 });
const unitWeight = (value: number): Reading => quantity(value, { kg: 1, m: -2, s: -2 });
const time = (seconds: number): Reading => quantity(seconds, { s: 1 });
const [HOUR, DAY, YEAR] = [time(3600), time(86_400), time(31_557_600)];
const GRAVITY = 9.81;
const degrees = (value: number): Reading => quantity((value * Math.PI) / 180, {});
const heatOfAVolume = (value: number): Reading => quantity(value, { kg: 1, m: -1, s: -2, K: -1 });

/** What a familiar number may be, each with its size in SI. */
const QUANTITIES = new Map<number, readonly Reading[]>([
  [10, [acceleration(10), unitWeight(1e4)]],
  [9.8, [acceleration(9.8), unitWeight(9800)]],
  [1e4, [unitWeight(1e4)]],
  [1000, [density(1000)]],
  [1e5, [quantity(1e5, { kg: 1, m: -1, s: -2 })]],
  [1e-6, [quantity(1e-6, { m: 2, s: -1 })]],
  [0.001, [quantity(0.001, { kg: 1, m: -1, s: -1 })]],
  [7850, [density(7850)]],
  // Air, and half of it as in a wind pressure.
  [1.2, [density(1.2), heatOfAVolume(1200)]],
  ...[1.25, 1.3, 0.6, 0.625].map((value) => [value, [density(value)]] as const),
  // Soil, concrete and metals in tonnes a cubic metre.
  ...[1.025, 1.8, 2.3, 2.4, 2.5, 2.65, 2.7, 7.8, 7.85, 8.9].map((value) => [value, [density(1000 * value)]] as const),
  [4.2, [quantity(4200, { m: 2, s: -2, K: -1 })]],
  // Air in Wh/(m³·K), water in m³·K/kWh, and steel in lb/ft for each in².
  ...[0.33, 0.34, 0.35].map((value) => [value, [heatOfAVolume(3600 * value)]] as const),
  [0.86, [quantity(0.86 / 3.6e6, { kg: -1, m: 1, s: 2, K: 1 })]],
  [3.4, [density(3.4 * 144 * 16.0185)]],
  [360, [degrees(360)]],
  [12, [YEAR]],
  [24, [DAY, unitWeight(24_000)]],
  [32, [acceleration(32 * 0.3048)]],
  [60, [HOUR, time(60)]],
  [64, [unitWeight(64 * 157.087), density(64 * 16.0185)]],
  [3600, [HOUR]],
  [1440, [DAY]],
  [86_400, [DAY]],
  ...[365, 365.25, 8760, 8766].map((value) => [value, [YEAR]] as const),
]);

const conversion = (value: number, doubt: number): Reading => ({ ...PLAIN, scale: 1 / value, converted: value, doubt });
const isOneOf = (value: number, factors: readonly number[], tolerance: number): boolean =>
  factors.some((factor) => isNear(value, factor, tolerance) || isNear(value, 1 / factor, tolerance));

/** A number as a conversion factor, if it is a known one. */
export function asFactor(value: number): Reading[] {
  if (isNear(value, 1, 1e-9)) return [];
  if (isPowerOfTen(value, 1e-9)) return [conversion(value, Math.abs(Math.log10(value)) < 1.5 ? 1 : 0)];
  if (isOneOf(value, ROUNDED_FACTORS, 6e-4)) return [conversion(value, 0.5)];
  return isOneOf(value, EXACT_FACTORS, 1e-9) ? [conversion(value, 1)] : [];
}

/** Every way to read a typed number that multiplies or divides. */
export function readingsOfNumber(signed: number): Reading[] {
  const value = Math.abs(signed);
  if (value === 0 || !Number.isFinite(value)) return ANY_QUANTITY;
  const [factors, quantities] = [asFactor(value), physicalReadings(value)];
  const decades = Math.abs(Math.log10(value));
  if (isPowerOfTen(value, 1e-9) && decades > 1.5)
    return [...factors, ...(decades < 2.5 ? [{ ...PLAIN, doubt: 1 }] : []), ...quantities];
  const isFamiliar = factors.length + quantities.length > 0 || isCoefficient(value);
  return distinct([isFamiliar ? PLAIN : { ...PLAIN, unfamiliar: [value] }, ...factors, ...quantities]);
}

/** Of sea water, fresh water, air and steel. */
const DENSITIES = [1025, 998, 1.225, 7850];
/** What a working day or week is short for. */
const WORKING_TIMES = new Map([
  [7.5, 24],
  [8, 24],
  [5, 7],
]);
const WORKED = ["h", "hr", "hrs", "hour", "hours", "d", "day", "days", "week", "weeks"];

/** What else stands in a product. */
export interface Company {
  readonly numbers: readonly number[];
  /** The declared units, by their symbols. */
  readonly symbols: readonly string[];
}

/** A typed number's readings, where the rest of its product settles them or allows one more. */
export function readingsAmong(
  value: number,
  usual: readonly Reading[],
  { numbers, symbols }: Company,
): readonly Reading[] {
  const isGravity = (number: number): boolean => isNear(number, GRAVITY, 5e-4);
  // As in ρ·g·h and ½·ρ·v².
  const isOfFluid =
    numbers.some((each) => DENSITIES.includes(each)) && numbers.some((each) => isGravity(each) || each === 0.5);
  if (isOfFluid && DENSITIES.includes(value)) return [{ ...density(1), doubt: 0 }];
  if (isOfFluid && isGravity(value)) return [{ ...acceleration(1), doubt: 0 }];
  const calendar = symbols.some((symbol) => WORKED.includes(symbol)) && WORKING_TIMES.get(value);
  if (calendar) return [...usual, conversion(calendar, 2)];
  const isShareOfTurn = (value === 180 || value === 90) && symbols.length === 0 && numbers.length === 1;
  return isShareOfTurn ? [...usual, { ...degrees(1), doubt: 2 }] : usual;
}

/** Beside an angle, 180/π does nothing but convert. */
export function isAngleFactor(product: number, { symbols }: Company): boolean {
  return symbols.some((symbol) => /^(?:rad|deg|°)/.test(symbol)) && isOneOf(product, [180 / Math.PI], 6e-4);
}

/** For a typed number whose value we do not know. */
export const ANY_QUANTITY: Reading[] = [{ ...PLAIN, unfamiliar: [1, 1] }];

/** Such as 8, 0.7 or 1.35: small, and with few digits. */
function isCoefficient(value: number): boolean {
  const isMultipleOf = (step: number): boolean => isNear(value, Math.round(value / step) * step, 1e-9);
  return WHOLE_COEFFICIENTS.has(value) || (value >= 0.1 && value <= 10 && isMultipleOf(value < 1 ? 0.005 : 0.05));
}

function physicalReadings(value: number): Reading[] {
  const inUnitOf = (known: Reading): Reading => ({ ...known, scale: known.scale / value });
  // g, 2g and g/2 are the same quantities wherever their decimal point stands, and the first converts kgf too.
  const multiple = [1, 2, 0.5].find((each) => isPowerOfTen(value / (each * GRAVITY), 5e-4));
  if (multiple === undefined) return (QUANTITIES.get(value) ?? []).map(inUnitOf);
  const [gravity, water] = [acceleration(multiple * GRAVITY), unitWeight(multiple * GRAVITY * 1000)];
  return [inUnitOf(gravity), times(inUnitOf(water), { ...PLAIN, doubt: 0.1 }), conversion(value, 1)];
}
