import { ExpressionError, isList, Name } from "../../syntax/expression.js";
import { count, quote } from "../../text/wording.js";
import { CONSTANTS, MATHS, type Definition } from "./maths.js";

export type Datum = number | string | boolean | Name | Procedure | readonly Datum[];

/** Counts work done, and throws when there is too much. */
export type Spend = (steps: number) => void;

export class Procedure {
  constructor(
    readonly name: string,
    private readonly arity: readonly [least: number, most: number],
    private readonly body: (args: readonly Datum[], spend: Spend) => Datum,
  ) {}

  call(args: readonly Datum[], spend: Spend): Datum {
    const [least, most] = this.arity;
    if (args.length < least || args.length > most)
      throw new ExpressionError(`${this.name} takes ${describeArity(least, most)}, not ${args.length}.`);
    spend(args.length);
    return this.body(args, spend);
  }
}

function describeArity(least: number, most: number): string {
  if (least === most) return count(least, "argument");
  return most === Infinity ? `at least ${count(least, "argument")}` : `${least} or ${most} arguments`;
}

/** As in Python: 0, empty text and an empty list are false. */
export function isTrue(datum: Datum): boolean {
  return isList(datum) ? datum.length > 0 : datum !== 0 && datum !== "" && datum !== false;
}

export function describe(datum: Datum): string {
  if (typeof datum === "string") return `the text ${quote(datum)}`;
  if (typeof datum !== "object") return String(datum);
  if (datum instanceof Name) return `the symbol ${quote(datum.text)}`;
  return datum instanceof Procedure ? "a function" : "a list";
}

function wanting<T extends Datum>(
  what: string,
  test: (datum: Datum) => datum is T,
): (datum: Datum | undefined, name: string) => T {
  return (datum = "", name) => {
    if (test(datum)) return datum;
    throw new ExpressionError(`${name} needs ${what}, not ${describe(datum)}.`);
  };
}

const asList = wanting("a list", (datum): datum is readonly Datum[] => isList(datum));
const asProcedure = wanting("a function", (datum) => datum instanceof Procedure);
const asScalar = wanting("a number", (datum) => typeof datum === "number" || typeof datum === "boolean");
const asNumber = (datum: Datum | undefined, name: string): number => Number(asScalar(datum, name));

/** Arguments go on JavaScript's stack. */
const MOST_ARGUMENTS = 10_000;

function mathsProcedure(
  name: string,
  [least, most, compute]: Definition,
  takesList = name === "min" || name === "max",
): Procedure {
  return new Procedure(name, [least, most], (args, spend) => {
    const given = takesList && args.length === 1 && isList(args[0]) ? args[0] : args;
    spend(given.length);
    if (given.length > MOST_ARGUMENTS)
      throw new ExpressionError(`${name} takes at most ${count(MOST_ARGUMENTS, "number")}.`);
    const numbers = given.map((datum) => asNumber(datum, name));
    const result = compute(...numbers);
    if (typeof result !== "number" || Number.isFinite(result) || !numbers.every(Number.isFinite)) return result;
    const isDivision = ["/", "mod", "fmod"].includes(name) && numbers.includes(0, 1);
    throw new ExpressionError(
      isDivision
        ? "It divides by zero."
        : `${name} has no finite result for ${numbers.slice(0, 4).join(", ") || "nothing"}.`,
    );
  });
}

function isEqual(a: Datum, b: Datum, spend: Spend): boolean {
  const pairs: [Datum, Datum][] = [[a, b]];
  const plain = (datum: Datum): unknown => {
    if (datum instanceof Name) return `\0${datum.text}`;
    return typeof datum === "boolean" ? Number(datum) : datum;
  };
  for (let pair; (pair = pairs.pop());) {
    const [left, right] = pair;
    if (!isList(left) || !isList(right)) {
      if (plain(left) !== plain(right)) return false;
    } else if (left.length !== right.length) return false;
    else {
      spend(left.length);
      left.forEach((item, index) => pairs.push([item, right[index]!]));
    }
  }
  return true;
}

const chained = (name: string, holds: (a: Datum, b: Datum, spend: Spend) => boolean): Procedure =>
  new Procedure(name, [2, Infinity], (args, spend) =>
    args.slice(1).every((next, index) => holds(args[index]!, next, spend)),
  );
const ordered = (name: string, holds: (a: number, b: number) => boolean): Procedure =>
  chained(name, (a, b) => holds(asNumber(a, name), asNumber(b, name)));
const test = (name: string, holds: (datum: Datum) => boolean): Procedure =>
  new Procedure(name, [1, 1], ([datum]) => holds(datum!));
const listed = (items: readonly Datum[], spend: Spend): readonly Datum[] => (spend(items.length), items);

const PROCEDURES: readonly Procedure[] = [
  ...[...MATHS].map(([name, definition]) => mathsProcedure(name, definition)),
  mathsProcedure("fsum", MATHS.get("+")!, true),
  mathsProcedure("sum", MATHS.get("+")!, true),
  mathsProcedure("prod", MATHS.get("*")!, true),
  new Procedure("dist", [2, 2], ([from, to], spend) => {
    const [a, b] = [listed(asList(from, "dist"), spend), asList(to, "dist")];
    if (a.length !== b.length) throw new ExpressionError("dist needs two lists of one length.");
    return a.reduce<number>(
      (sum, item, index) => Math.hypot(sum, asNumber(item, "dist") - asNumber(b[index], "dist")),
      0,
    );
  }),
  ordered("<", (a, b) => a < b),
  ordered("<=", (a, b) => a <= b),
  ordered(">", (a, b) => a > b),
  ordered(">=", (a, b) => a >= b),
  chained("=", isEqual),
  chained("equal?", isEqual),
  chained("!=", (a, b, spend) => !isEqual(a, b, spend)),
  chained("eq?", (a, b, spend) => (isList(a) ? a === b : isEqual(a, b, spend))),
  test("not", (datum) => !isTrue(datum)),
  test("null?", (datum) => isList(datum) && datum.length === 0),
  test("list?", isList),
  test("number?", (datum) => typeof datum === "number"),
  test("symbol?", (datum) => datum instanceof Name),
  test("procedure?", (datum) => datum instanceof Procedure),
  new Procedure("list", [0, Infinity], (args) => args),
  new Procedure("length", [1, 1], ([items]) => (typeof items === "string" ? items : asList(items, "length")).length),
  new Procedure("car", [1, 1], ([items]) => {
    const [first] = asList(items, "car");
    if (first === undefined) throw new ExpressionError("car needs a list that is not empty.");
    return first;
  }),
  new Procedure("cdr", [1, 1], ([items], spend) => listed(asList(items, "cdr").slice(1), spend)),
  new Procedure("cons", [2, 2], ([first, rest], spend) => listed([first!, ...asList(rest, "cons")], spend)),
  new Procedure("append", [0, Infinity], (args, spend) =>
    args.map((items) => listed(asList(items, "append"), spend)).flat(),
  ),
  new Procedure("apply", [2, 2], ([procedure, args], spend) =>
    asProcedure(procedure, "apply").call(asList(args, "apply"), spend),
  ),
  new Procedure("map", [2, Infinity], ([procedure, ...rest], spend) => {
    const lists = rest.map((items) => asList(items, "map"));
    const length = lists.reduce((least, items) => Math.min(least, items.length), Infinity);
    return Array.from({ length }, (_, index) =>
      asProcedure(procedure, "map").call(
        lists.map((items) => items[index]!),
        spend,
      ),
    );
  }),
];

/** All that an expression can reach. It is a map, so no name leads to anything of JavaScript's. */
export const BUILT_INS: ReadonlyMap<string, Datum> = new Map<string, Datum>([
  ...Object.entries(CONSTANTS),
  ...PROCEDURES.map((procedure) => [procedure.name, procedure] as const),
]);
