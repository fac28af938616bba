import type { FormulaNode } from "../../syntax/formula-tree.js";
import {
  distinct,
  haveSameDimensions,
  isCutShort,
  isPowerOfTen,
  PLAIN,
  products,
  shared,
  type Reading,
} from "./reading.js";
import { asFactor, isAngleFactor, readingsAmong, readingsOfNumber, type Company } from "./typed-numbers.js";

/** What is known of the unit of a formula, or of a part of one. */
export type Inferred =
  /** `reason` follows "It", as in `uses INDIRECT, which StarTable does not follow`. */
  { readonly kind: "unknown"; readonly reason: string } | { readonly kind: "text" } | Typed | Quantity;

/** Made of typed numbers alone. It takes the unit of whatever it is added to. */
export interface Typed {
  readonly kind: "typed";
  readonly readings: readonly Reading[];
  readonly value?: number;
}

export interface Quantity {
  readonly kind: "quantity";
  readonly readings: readonly Reading[];
  /** Nothing in it has a unit, not even one that cancels. */
  readonly isBare: boolean;
}

export const TEXT: Inferred = { kind: "text" };
export const PLAIN_NUMBER: Quantity = { kind: "quantity", readings: [PLAIN], isBare: true };
export const unknown = (reason: string): Inferred => ({ kind: "unknown", reason });
export const typed = (value: number): Typed => ({ kind: "typed", value, readings: readingsOfNumber(value) });

/** Where two units meet. `result` is a formula's own with its column's, and `demand` a function's with its argument's. */
export type Meeting =
  "sum" | "difference" | "comparison" | "branches" | "arguments" | "key" | "range" | "demand" | "result";

/** An operand, and the part of the formula that gives it. */
export interface Operand {
  readonly inferred: Inferred;
  readonly node?: FormulaNode;
  /** What to call it, where the formula's text does not tell. */
  readonly name?: string;
}

export interface Side extends Omit<Operand, "inferred"> {
  readonly reading: Reading;
}

/** Two units that must agree and cannot, by the likeliest reading of each. */
export class Clash extends Error {
  constructor(
    readonly meeting: Meeting,
    readonly left: Side,
    readonly right: Side,
    /** What `left` must be multiplied by: none if the dimensions differ, and two where a turn may be 1 or 2π. */
    readonly factors: readonly number[],
    /** The function that they meet in. */
    readonly callee?: string,
  ) {
    super("Two units do not agree.");
  }
}

/** The one unit of some operands. Throws a `Clash` if they have none. */
export function meet(operands: readonly Operand[], meeting: Meeting, callee?: string): Inferred {
  let met: (Operand & { readonly inferred: Quantity }) | undefined;
  for (const operand of operands) {
    const { inferred } = operand;
    if (inferred.kind !== "quantity") continue;
    if (!met) {
      met = { ...operand, inferred };
      continue;
    }
    const readings = shared(met.inferred.readings, inferred.readings);
    if (readings.length === 0) {
      if (isCutShort(met.inferred.readings) || isCutShort(inferred.readings)) return TOO_MANY_NUMBERS;
      throw clashOf(meeting, met, { ...operand, inferred }, callee);
    }
    met = { ...met, inferred: { kind: "quantity", readings, isBare: met.inferred.isBare && inferred.isBare } };
  }
  const all = operands.map(({ inferred }) => inferred);
  const numbers = all.filter((each) => each.kind === "typed");
  const ofNumbers: Inferred = { kind: "typed", readings: distinct(numbers.flatMap(({ readings }) => readings)) };
  return all.find(({ kind }) => kind === "unknown") ?? met?.inferred ?? (numbers.length > 0 ? ofNumbers : TEXT);
}

const TOO_MANY_NUMBERS = unknown("has too many typed numbers to tell which of them convert");

function clashOf(
  meeting: Meeting,
  left: Operand & { inferred: Quantity },
  right: Operand & { inferred: Quantity },
  callee?: string,
): Clash {
  const pairs = left.inferred.readings.flatMap((a) =>
    right.inferred.readings.map((b) => ({ a, b, factor: a.scale / b.scale, doubt: a.doubt + b.doubt })),
  );
  // A slip is likelier to be by a power of ten, or by a known factor, than by any other.
  const oddness = (factor: number): number => (isPowerOfTen(factor) ? 0 : 3 - 1.5 * asFactor(factor).length);
  const scalable = pairs
    .filter(({ a, b }) => haveSameDimensions(a, b))
    .sort((x, y) => x.doubt + oddness(x.factor) - y.doubt - oddness(y.factor));
  const best = scalable.find(({ a, b }) => !a.inRadians && !b.inRadians) ?? scalable[0];
  const countsTurns = right.inferred.readings.some(({ inRadians }) => inRadians);
  const other = countsTurns ? undefined : scalable.find(({ a }) => a.inRadians && a.converted === best?.a.converted);
  const { a = PLAIN, b = PLAIN } = best ?? pairs[0] ?? {};
  const factors = [...new Set([best, other])].flatMap((pair) => pair?.factor ?? []);
  return new Clash(meeting, { ...left, reading: a }, { ...right, reading: b }, factors, callee);
}

export interface Multiplicand {
  readonly inferred: Inferred;
  readonly power: number;
}

/** A product of powers. */
export function multiply(factors: readonly Multiplicand[]): Inferred {
  let [ofQuantities, ofNumbers]: [Reading[], Reading[]] = [[PLAIN], [PLAIN]];
  let [value, isBare, hasQuantity] = [1, true, false];
  const company = companyOf(factors);
  for (const { inferred, power } of factors) {
    if (inferred.kind === "unknown") return inferred;
    if (inferred.kind === "text") return unknown("calculates with text");
    if (inferred.kind === "typed") {
      ofNumbers = products(
        ofNumbers,
        readingsAmong(Math.abs(inferred.value ?? NaN), inferred.readings, company),
        power,
      );
      value *= (inferred.value ?? NaN) ** power;
    } else {
      ofQuantities = products(ofQuantities, inferred.readings, power);
      isBare &&= inferred.isBare;
      hasQuantity = true;
    }
  }
  if (isAngleFactor(Math.abs(value), company)) ofNumbers = [];
  // 5/9 converts, though neither number does alone.
  if (Number.isFinite(value) && value !== 0) ofNumbers = distinct([...ofNumbers, ...asFactor(Math.abs(value))]);
  if (!hasQuantity) return { kind: "typed", readings: ofNumbers, value: Number.isNaN(value) ? undefined : value };
  // Among plain numbers there is nothing to convert, so 1E6 may well be a coefficient.
  const readings = products(ofQuantities, isBare ? [...ofNumbers, PLAIN] : ofNumbers);
  return isCutShort(readings) ? TOO_MANY_NUMBERS : { kind: "quantity", readings, isBare };
}

function companyOf(factors: readonly Multiplicand[]): Company {
  return {
    numbers: factors.flatMap(({ inferred }) => (inferred.kind === "typed" ? Math.abs(inferred.value ?? NaN) : [])),
    symbols: factors.flatMap(({ inferred }) =>
      inferred.kind === "quantity" ? [...(inferred.readings[0]?.symbols.keys() ?? [])] : [],
    ),
  };
}
