import { withoutNoise } from "../../units/linear.js";

// Python's math module, and its round, mod, min and max. Outside its domain a function gives NaN.

type MathFunction = (...numbers: number[]) => number | boolean | number[];

/** A function with the least and the most arguments that it takes. */
export type Definition = readonly [least: number, most: number, MathFunction];

const DEGREE = Math.PI / 180;
const whole = (...numbers: number[]): boolean => numbers.every((number) => Number.isSafeInteger(number) && number >= 0);

/** To even on an exact tie. `toFixed` works on the double's exact value, as Python does, so 2.675 gives 2.67. */
function round(value: number, digits = 0): number {
  if (!Number.isInteger(digits)) return NaN;
  if (digits < 0) return digits < -308 ? 0 : round(value / 10 ** -digits) * 10 ** -digits;
  if (digits > 40 || Math.abs(value) >= 1e21) return value;
  const exact = value.toFixed(digits + 60);
  const isEvenTie = /^50*$/.test(exact.slice(-60)) && /[02468]\.?$/.test(exact.slice(0, -60));
  return Number(isEvenTie ? exact.slice(0, -60) : value.toFixed(digits));
}

function gcd(a: number, b: number): number {
  if (!Number.isInteger(a) || !Number.isInteger(b)) return NaN;
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** Multiplies `term(1)` to `term(count)`, and stops at infinity. */
function multiply(count: number, term: (product: number, index: number) => number): number {
  let product = 1;
  for (let index = 1; index <= count && Number.isFinite(product); index++) product = term(product, index);
  return product;
}

function permutations(n: number, k = n): number {
  if (!whole(n, k)) return NaN;
  return k > n ? 0 : multiply(k, (product, index) => product * (n - k + index));
}

function combinations(n: number, k: number): number {
  if (!whole(n, k)) return NaN;
  return k > n ? 0 : Math.round(multiply(Math.min(k, n - k), (product, index) => (product * (n - index + 1)) / index));
}

/** Stirling's series, after stepping up to where it holds to full precision. */
function logGamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? NaN : Math.log(Math.PI / Math.abs(Math.sin(Math.PI * x))) - logGamma(1 - x);
  if (x === 1 || x === 2) return 0;
  if (x < 15) return logGamma(x + 1) - Math.log(x);
  const series = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188].reduce(
    (sum, factor, index) => sum + factor / x ** (2 * index + 1),
    0,
  );
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

const gamma = (x: number): number =>
  whole(x - 1) ? permutations(x - 1) : Math.exp(logGamma(x)) * (x < 0 && Math.floor(x) % 2 !== 0 ? -1 : 1);

function erf(x: number): number {
  if (Math.abs(x) >= 2) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let [term, sum] = [x, x];
  for (let n = 1; n < 50; n++) sum += term *= (2 * x * x) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** By its continued fraction in the tail, where 1 − erf has no digits left. */
function erfc(x: number): number {
  if (x < 2) return 1 - erf(x);
  let fraction = x;
  for (let n = 120; n > 0; n--) fraction = x + n / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

/** Exact at the quarters, where the sine of a rounded π is not. */
const sine = (angle: number): number => (angle % 180 === 0 ? 0 : Math.sin((angle % 360) * DEGREE));
const cosine = (angle: number): number => sine((angle % 360) + 90);
const inDegrees = (radians: number): number => withoutNoise(radians / DEGREE);

function frexp(x: number): number[] {
  const exponent = x === 0 ? 0 : Math.floor(Math.log2(Math.abs(x))) + 1;
  return Math.abs(x / 2 ** exponent) < 0.5 && x !== 0
    ? [x / 2 ** (exponent - 1), exponent - 1]
    : [x / 2 ** exponent, exponent];
}

const SAME_IN_JAVASCRIPT = [
  "abs",
  "acos",
  "acosh",
  "asin",
  "asinh",
  "atan",
  "atanh",
  "cbrt",
  "ceil",
  "cos",
  "cosh",
  "exp",
  "expm1",
  "floor",
  "log10",
  "log1p",
  "log2",
  "sin",
  "sinh",
  "sqrt",
  "tan",
  "tanh",
  "trunc",
] as const;

const FUNCTIONS: Record<string, Definition> = {
  ...Object.fromEntries(SAME_IN_JAVASCRIPT.map((name) => [name, [1, 1, (x: number) => Math[name](x)]])),
  "+": [0, Infinity, (...terms) => terms.reduce((sum, term) => sum + term, 0)],
  "*": [0, Infinity, (...factors) => factors.reduce((product, factor) => product * factor, 1)],
  "-": [1, Infinity, (...terms) => (terms.length === 1 ? -terms[0]! : terms.reduce((rest, term) => rest - term))],
  "/": [2, Infinity, (...terms) => terms.reduce((quotient, divisor) => quotient / divisor)],
  expt: [2, 2, (x, y) => x ** y],
  pow: [2, 2, (x, y) => x ** y],
  mod: [2, 2, (x, y) => (x % y !== 0 && x < 0 !== y < 0 ? (x % y) + y : x % y)],
  fmod: [2, 2, (x, y) => x % y],
  remainder: [2, 2, (x, y) => x - y * round(x / y)],
  round: [1, 2, round],
  min: [1, Infinity, Math.min],
  max: [1, Infinity, Math.max],
  fabs: [1, 1, Math.abs],
  copysign: [2, 2, (x, y) => (y < 0 || Object.is(y, -0) ? -Math.abs(x) : Math.abs(x))],
  atan2: [2, 2, Math.atan2],
  hypot: [0, Infinity, Math.hypot],
  log: [1, 2, (x, base?: number) => Math.log(x) / (base === undefined ? 1 : Math.log(base))],
  exp2: [1, 1, (x) => 2 ** x],
  ldexp: [2, 2, (x, exponent) => x * 2 ** exponent],
  frexp: [1, 1, frexp],
  modf: [1, 1, (x) => [x % 1, Math.trunc(x)]],
  degrees: [1, 1, (x) => x / DEGREE],
  radians: [1, 1, (x) => x * DEGREE],
  factorial: [1, 1, permutations],
  perm: [1, 2, permutations],
  comb: [2, 2, combinations],
  gcd: [0, Infinity, (...numbers) => numbers.reduce(gcd, 0)],
  lcm: [0, Infinity, (...numbers) => numbers.reduce((a, b) => (a * b === 0 ? 0 : Math.abs(a * b) / gcd(a, b)), 1)],
  isqrt: [1, 1, (x) => (whole(x) ? Math.floor(Math.sqrt(x)) : NaN)],
  gamma: [1, 1, gamma],
  lgamma: [1, 1, logGamma],
  erf: [1, 1, erf],
  erfc: [1, 1, erfc],
  isnan: [1, 1, Number.isNaN],
  isinf: [1, 1, (x) => Math.abs(x) === Infinity],
  isfinite: [1, 1, Number.isFinite],
  isclose: [2, 2, (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b))],
  sind: [1, 1, (angle) => withoutNoise(sine(angle))],
  cosd: [1, 1, (angle) => withoutNoise(cosine(angle))],
  tand: [1, 1, (angle) => withoutNoise(sine(angle) / cosine(angle))],
  asind: [1, 1, (x) => inDegrees(Math.asin(x))],
  acosd: [1, 1, (x) => inDegrees(Math.acos(x))],
  atand: [1, 1, (x) => inDegrees(Math.atan(x))],
  atan2d: [2, 2, (y, x) => inDegrees(Math.atan2(y, x))],
};

export const MATHS: ReadonlyMap<string, Definition> = new Map(Object.entries(FUNCTIONS));

export const CONSTANTS: Readonly<Record<string, number | boolean>> = {
  pi: Math.PI,
  e: Math.E,
  tau: 2 * Math.PI,
  inf: Infinity,
  nan: NaN,
  true: true,
  false: false,
  True: true,
  False: false,
};
