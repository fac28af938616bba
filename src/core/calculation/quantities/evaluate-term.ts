import { serialFromDateTime } from "../../model/date-time.js";
import type { Column } from "../../model/table.js";
import { isGiven } from "../../templates/match.js";
import type { ColumnTerm, Term } from "./term.js";

/** A date is a count of days, and true and false are 1 and 0. Whatever is missing, or follows from it, is NaN. */
export type Outcome = number | string;
export type Evaluator = (row: number) => Outcome;

/** Binary noise never decides. */
export const NOISE = 1e-12;

export function compareNumbers(a: number, b: number): number {
  return a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b)))
    ? 0
    : a - b;
}

const difference = (a: Outcome, b: Outcome): number => {
  if (typeof a === "number" || typeof b === "number")
    return typeof a === typeof b ? compareNumbers(Number(a), Number(b)) : NaN;
  return a === b ? 0 : a.localeCompare(b, "en", { numeric: true }) || 1;
};
const sumOf = (a: number, b: number): number => (compareNumbers(a, -b) === 0 ? 0 : a + b);
const inSteps =
  (round: (x: number) => number) =>
  (x: number, step = 1): number =>
    round(Number((x / step).toPrecision(12))) * step;

const TESTS = new Map(
  Object.entries<(apart: number) => boolean>({
    "<": (d) => d < 0,
    "<=": (d) => d <= 0,
    ">": (d) => d > 0,
    ">=": (d) => d >= 0,
    "=": (d) => d === 0,
    "!=": (d) => d !== 0,
  }),
);
/** Those that fold any number of arguments from the left. */
const FOLDS = new Map(
  Object.entries<(a: number, b: number) => number>({
    "+": sumOf,
    "-": (a, b) => sumOf(a, -b),
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    expt: Math.pow,
    mod: (a, b) => sumOf(a, -inSteps(Math.floor)(a, b)),
    min: Math.min,
    max: Math.max,
    atan2: Math.atan2,
    and: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
    or: (a, b) => (a === 1 || b === 1 ? 1 : a + b),
  }),
);
const MATHS = [
  "abs",
  "sqrt",
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "exp",
  "log",
  "log10",
  "sinh",
  "cosh",
  "tanh",
] as const;
const FUNCTIONS = new Map(
  Object.entries<(x: number, y?: number) => number>({
    ...Object.fromEntries(MATHS.map((name) => [name, (x: number) => Math[name](x)])),
    ln: (x) => Math.log(x),
    negate: (x) => -x,
    not: (x) => 1 - x,
    round: inSteps((x) => Math.sign(x) * Math.round(Math.abs(x))),
    floor: inSteps(Math.floor),
    ceil: inSteps(Math.ceil),
  }),
);

/** Works a term out for any row of its table. Aggregates are worked out once. */
export function evaluatorOf(term: Term): Evaluator {
  if (term.kind === "constant") return constant(typeof term.value === "boolean" ? Number(term.value) : term.value);
  if (term.kind === "column") return ofColumn(term);
  if (term.kind === "convert") {
    const [operand, { slope, intercept }] = [evaluatorOf(term.operand), term];
    return (row) => Number(operand(row)) * slope + intercept;
  }
  const { name, args } = term;
  const [head] = args;
  if (head?.kind === "column" && head.row === "all") return constant(aggregate(name, head.column));
  const parts = args.map(evaluatorOf);
  const [first = constant(Math.PI), second, third] = parts;
  if (name === "if" && second && third) return (row) => [third, second][Number(first(row))]?.(row) ?? NaN;
  const [test, fold, work] = [TESTS.get(name), FOLDS.get(name), FUNCTIONS.get(name)];
  if (test && second)
    return (row) => {
      const apart = difference(first(row), second(row));
      return Number.isNaN(apart) ? NaN : Number(test(apart));
    };
  if (fold) return folded(parts, fold);
  return work ? (row) => work(Number(first(row)), second && Number(second(row))) : first;
}

const constant =
  (value: Outcome): Evaluator =>
  () =>
    value;

function folded(parts: readonly Evaluator[], fold: (a: number, b: number) => number): Evaluator {
  return parts.reduce((left, right) => (row) => fold(Number(left(row)), Number(right(row))));
}

function ofColumn({ column, row: which }: ColumnTerm): Evaluator {
  if (which === "only") return constant(outcomeAt(column, 0));
  const offset = which === "previous" ? 1 : 0;
  return (row) => outcomeAt(column, row - offset);
}

function outcomeAt(column: Column, row: number): Outcome {
  const value = column.values[row];
  if (typeof value === "number") return value;
  if (!isGiven(value)) return NaN;
  if (column.type === "datetime") return serialFromDateTime(String(value), 1900) ?? NaN;
  return typeof value === "string" ? value : Number(value);
}

function aggregate(name: string, column: Column): number {
  const given = [...column.values].filter(isGiven);
  if (name === "count") return given.length + column.expressions.size;
  // An expression's value is not known here, and so neither is a total that it is part of.
  if (column.expressions.size > 0 || given.length === 0) return NaN;
  const total = given.map(Number).reduce((a, b) => (FOLDS.get(name) ?? sumOf)(a, b));
  return name === "mean" ? total / given.length : total;
}
