import {
  combine,
  giveUp,
  itemsOf,
  matrixOf,
  numberOf,
  order,
  scalarOf,
  type Matrix,
  type Operand,
  type Scalar,
} from "./values.js";

// The functions that engineers' formulas are mostly made of. Any other is left to Excel.

type Call = (...args: Operand[]) => Operand;

const numbersIn = (args: readonly Operand[]): number[] =>
  args.flatMap(itemsOf).filter((item) => typeof item === "number");
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
const ofOne =
  (work: (x: number) => number): Call =>
  (x) =>
    combine(x, 0, (item) => work(numberOf(item)));
const ofTwo =
  (work: (x: number, y: number) => number): Call =>
  (x, y) =>
    combine(x, y, (a, b) => work(numberOf(a), numberOf(b)));
const ofAll =
  (work: (numbers: number[]) => number): Call =>
  (...args) =>
    work(numbersIn(args));
/** Excel rounds the decimal that it shows, and not the binary noise below it. */
const steps = (x: number, step: number): number => Number((x / step).toPrecision(15));
const toDigits = (round: (x: number) => number): Call =>
  ofTwo((x, digits) => (Math.sign(x) * round(steps(Math.abs(x), 10 ** -digits))) / 10 ** digits);
const toStep = (round: (x: number) => number): Call => ofTwo((x, step) => round(steps(x, step)) * step);
const turned = (matrix: Matrix): Matrix => (matrix[0] ?? []).map((_, column) => matrix.map((row) => row[column]));

/** Counted from 0. Without `isExact`, the last that is no greater. */
function indexOf(key: Operand, keys: readonly Scalar[], isExact: boolean): number {
  const wanted = scalarOf(key);
  if (typeof wanted === "string" && /[*?~]/.test(wanted)) giveUp();
  const index = isExact
    ? keys.findIndex((each) => each !== undefined && order(each, wanted) === 0)
    : keys.findLastIndex((each) => typeof each === typeof wanted && order(each, wanted) <= 0);
  return index < 0 ? giveUp() : index;
}

function lookUp(key: Operand, rows: Matrix, column: Operand, isSorted: Operand): Scalar {
  const row =
    rows[
      indexOf(
        key,
        rows.map(([first]) => first),
        !numberOf(isSorted),
      )
    ];
  return row && numberOf(column) <= row.length ? row[numberOf(column) - 1] : giveUp();
}

/** Whether each cell meets all of some pairs of range and criterion. */
function meeting(pairs: readonly Operand[]): (index: number) => boolean {
  const tests = pairs.flatMap((range, at) => {
    if (at % 2 === 1) return [];
    const [items, criterion] = [itemsOf(range), scalarOf(pairs[at + 1])];
    if (typeof criterion === "string" && /^[<>=]|[*?~]/.test(criterion)) giveUp();
    return (index: number): boolean => items[index] !== undefined && order(items[index], criterion) === 0;
  });
  return (index) => tests.every((test) => test(index));
}

const sumWhere: Call = (values, ...pairs) => {
  const meets = meeting(pairs);
  return sum(numbersIn(itemsOf(values).filter((_, index) => meets(index))));
};

const MATHS = [
  "abs",
  "acos",
  "asin",
  "atan",
  "cos",
  "cosh",
  "exp",
  "log10",
  "sign",
  "sin",
  "sinh",
  "sqrt",
  "tan",
  "tanh",
] as const;

export const FUNCTIONS: ReadonlyMap<string, Call> = new Map(
  Object.entries<Call>({
    ...Object.fromEntries(MATHS.map((name) => [name.toUpperCase(), ofOne((number) => Math[name](number))])),
    AND: (...args) => args.flatMap(itemsOf).every((item) => numberOf(item) !== 0),
    ATAN2: ofTwo((x, y) => Math.atan2(y, x)),
    AVERAGE: ofAll((numbers) => sum(numbers) / numbers.length),
    CEILING: toStep(Math.ceil),
    COUNT: ofAll(({ length }) => length),
    COUNTA: (...args) => args.flatMap(itemsOf).filter((item) => item !== undefined).length,
    DEGREES: ofOne((x) => (x * 180) / Math.PI),
    FALSE: () => false,
    FLOOR: toStep(Math.floor),
    HLOOKUP: (key, table, row, isSorted = true) => lookUp(key, turned(matrixOf(table)), row, isSorted),
    INDEX: (table, row, column) => {
      const [matrix, at] = [matrixOf(table), numberOf(row) - 1];
      const line =
        column === undefined && matrix.length === 1 ? matrix[0] : matrix.map((each) => each[numberOf(column ?? 1) - 1]);
      return line?.[at] ?? giveUp();
    },
    INT: ofOne(Math.floor),
    LN: ofOne(Math.log),
    LOG: (x, base = 10) => Math.log(numberOf(x)) / Math.log(numberOf(base)),
    LOOKUP: (key, keys, values) => itemsOf(values ?? giveUp())[indexOf(key, itemsOf(keys), false)],
    MATCH: (key, keys, kind = 1) =>
      numberOf(kind) < 0 ? giveUp() : indexOf(key, itemsOf(keys), numberOf(kind) === 0) + 1,
    MAX: ofAll((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)),
    MIN: ofAll((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)),
    MOD: ofTwo((x, y) => x - y * Math.floor(x / y)),
    MROUND: toStep(Math.round),
    NOT: (x) => !numberOf(x),
    OR: (...args) => args.flatMap(itemsOf).some((item) => numberOf(item) !== 0),
    PI: () => Math.PI,
    POWER: ofTwo(Math.pow),
    PRODUCT: ofAll((numbers) => numbers.reduce((a, b) => a * b, 1)),
    RADIANS: ofOne((x) => (x * Math.PI) / 180),
    ROUND: toDigits(Math.round),
    ROUNDDOWN: toDigits(Math.floor),
    ROUNDUP: toDigits(Math.ceil),
    SUM: ofAll(sum),
    SUMIF: (keys, criterion, values = keys) => sumWhere(values, keys, criterion),
    SUMIFS: sumWhere,
    SUMPRODUCT: (first, ...others) =>
      sum(
        numbersIn([
          others.reduce(
            (a, b) => combine(a, b, (x, y) => (typeof x === "number" && typeof y === "number" ? x * y : 0)),
            first ?? giveUp(),
          ),
        ]),
      ),
    SUMSQ: ofAll((numbers) => sum(numbers.map((x) => x * x))),
    TRUE: () => true,
    VLOOKUP: (key, table, column, isSorted = true) => lookUp(key, matrixOf(table), column, isSorted),
    XLOOKUP: (key, keys, values, ...rest) =>
      rest.length > 1 ? giveUp() : itemsOf(values)[indexOf(key, itemsOf(keys), true)],
  }),
);
