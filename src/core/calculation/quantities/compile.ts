import { isList, Name, type Syntax } from "../../syntax/expression.js";
import { parseInfix, WITH_UNIT } from "../../syntax/parse-infix.js";
import { didYouMean } from "../../text/nearest.js";
import { count, quote } from "../../text/wording.js";
import { PLAIN, times } from "../inference/reading.js";
import type { NameScope } from "./names.js";
import { plain, refuse, type Quantity, type QuantityUnits } from "./quantity.js";
import { asTemperaturesAlike, temperatureOfProduct, temperatureOfSum } from "./temperatures.js";
import { typedValue, type Term } from "./term.js";

const LONGEST_SOURCE = 2000;
/** `a < b < c` holds `b` twice, so a short text can be a huge tree. */
const MOST_PARTS = 1000;

const COMPARISONS = ["<", "<=", ">", ">=", "=", "!="];
const AGGREGATES = ["min", "max", "sum", "count", "mean"];
const OF_ANGLES = ["sin", "cos", "tan"];
const TO_ANGLES = ["asin", "acos", "atan"];
const OF_PLAIN = ["exp", "ln", "log", "log10", "sinh", "cosh", "tanh"];
const ROUNDINGS = ["round", "floor", "ceil"];
/** The functions that an expression over quantities can call. */
export const QUANTITY_FUNCTIONS: readonly string[] = [
  "abs",
  "sqrt",
  "if",
  "previous",
  "atan2",
  ...AGGREGATES,
  ...OF_ANGLES,
  ...TO_ANGLES,
  ...OF_PLAIN,
  ...ROUNDINGS,
];

/** Reads an infix expression over quantities. Throws an `ExpressionError` that says what is wrong, such as a mix of dimensions. */
export function compile(source: string, scope: NameScope, units: QuantityUnits): Quantity {
  if (source.trim() === "") refuse("It is empty.");
  if (source.length > LONGEST_SOURCE) refuse(`It is longer than ${count(LONGEST_SOURCE, "character")}.`);
  return new Compiler(scope, units).of(parseInfix(source, { hasQuantities: true }));
}

const call = (name: string, ...args: Term[]): Term => ({ kind: "call", name, args });

class Compiler {
  private parts = 0;

  constructor(
    private readonly scope: NameScope,
    private readonly units: QuantityUnits,
  ) {}

  of(syntax: Syntax): Quantity {
    if (++this.parts > MOST_PARTS) refuse("It has too many parts. Split it up.");
    if (syntax instanceof Name) return this.ofName(syntax.text);
    if (typeof syntax === "number") return { ...plain({ kind: "constant", value: syntax }), isTyped: true };
    if (!isList(syntax))
      return plain({ kind: "constant", value: syntax }, typeof syntax === "string" ? "text" : "boolean");
    const [head, ...parts] = syntax;
    const name = head instanceof Name ? head.text : "";
    const [first, second] = parts;
    if (COMPARISONS.includes(name) && parts.length > 2)
      return this.of([new Name("and"), ...parts.slice(1).map((_, at) => [new Name(name), ...parts.slice(at, at + 2)])]);
    if (name === WITH_UNIT && typeof second === "string")
      return {
        term: { kind: "constant", value: Number(first) },
        type: "number",
        ...this.units.of(second, true),
      };
    if (name === "previous")
      return first instanceof Name && parts.length === 1
        ? this.scope.column(first.text, "previous")
        : refuse("previous takes the name of a column.");
    if (AGGREGATES.includes(name) && first instanceof Name && parts.length === 1) {
      const all = this.scope.column(first.text, "all");
      if (name === "count") return plain(call(name, all.term));
      return all.type === "number"
        ? { ...all, term: call(name, all.term) }
        : refuse(`${name} takes a column of numbers.`);
    }
    return this.ofCall(
      name,
      parts.map((part) => this.of(part)),
    );
  }

  private ofName(name: string): Quantity {
    if (this.scope.has(name) || !["pi", "true", "false"].includes(name)) return this.scope.column(name, "own");
    return name === "pi"
      ? { ...plain(call("pi")), isTyped: true }
      : plain({ kind: "constant", value: name === "true" }, "boolean");
  }

  private ofCall(name: string, args: Quantity[]): Quantity {
    const [first, second] = args;
    const takes = (amount: number): void =>
      void (args.length === amount || refuse(`${name} takes ${count(amount, "argument")}.`));
    if (!first) return refuse(`${name} takes at least one argument.`);
    if (["and", "or", "not"].includes(name))
      return plain(call(name, ...args.map((each) => this.condition(each))), "boolean");
    if (COMPARISONS.includes(name)) {
      this.refuseBareBeside(args);
      return plain(call(name, ...this.alike(args, (a, b) => `It compares ${b} with ${a}`).terms), "boolean");
    }
    if (name === "if") {
      takes(3);
      const { terms, common } = this.alike(args.slice(1), (a, b) => `It gives ${b} in one case and ${a} in the other`);
      return { ...common, term: call(name, this.condition(first), ...terms) };
    }
    if (name === "+" || name === "-") return second ? this.ofSum(name, args) : this.ofSign(name, first);
    for (const each of args)
      if (each.type !== "number") refuse(`${name} takes numbers, and not ${this.units.describe(each)}.`);
    if (name === "*" || name === "/") {
      const unit = args
        .slice(1)
        .reduce((product, each) => times(product, each.unit, name === "*" ? 1 : -1), first.unit);
      return {
        ...plain(call(name, ...args.map(({ term }) => term))),
        unit,
        ...temperatureOfProduct(name, args, unit),
        isTyped: args.every(({ isTyped }) => isTyped) || undefined,
      };
    }
    if (name === "expt") return args.reduceRight((exponent, base) => this.ofPower(base, exponent));
    if (["min", "max", "mod", "atan2", ...ROUNDINGS].includes(name)) {
      if (name === "mod" || name === "atan2") takes(2);
      if (ROUNDINGS.includes(name) && args.length > 2) takes(2);
      if (ROUNDINGS.includes(name) && !second && first.unit.dimensions.size > 0)
        refuse(`Say what to round to, as in ${name}(t, 5[mm]).`);
      const { terms, common } = this.alike(args, (a, b) => `${name} takes ${b} together with ${a}`);
      return name === "atan2" ? this.angle(call(name, ...terms)) : { ...common, term: call(name, ...terms) };
    }
    if (!QUANTITY_FUNCTIONS.includes(name))
      refuse(`There is no function ${quote(name)}.${didYouMean(name, QUANTITY_FUNCTIONS)}`);
    if (AGGREGATES.includes(name)) refuse(`${name} takes the name of a column.`);
    takes(1);
    if (name === "abs") return { ...first, term: call(name, first.term) };
    if (name === "sqrt")
      return { ...plain(call(name, first.term)), unit: times(PLAIN, first.unit, 0.5), isTyped: first.isTyped };
    const term = call(name, this.asPlain(first, name));
    return TO_ANGLES.includes(name) ? this.angle(term) : { ...plain(term), isTyped: first.isTyped };
  }

  private angle(term: Term): Quantity {
    return { term, type: "number", ...this.units.of("rad") };
  }

  private asPlain(quantity: Quantity, name: string): Term {
    const wanted = OF_ANGLES.includes(name) ? "an angle" : "a plain number";
    return this.units.convert(
      { ...quantity, isTyped: undefined },
      plain(quantity.term),
      (unit) => `${name} takes ${wanted}, and not ${unit}`,
    );
  }

  private condition(quantity: Quantity): Term {
    return quantity.type === "boolean"
      ? quantity.term
      : refuse(`A condition is true or false, and not ${this.units.describe(quantity)}.`);
  }

  /** Beside degrees or per cent, 90 could be in that unit, or else in radians or a fraction. */
  private refuseBareBeside(args: readonly Quantity[]): void {
    const bare = args.find(({ isTyped, term }) => isTyped && term.kind === "constant" && term.value !== 0)?.term;
    const scaled = args.find(({ unit }) => unit.dimensions.size === 0 && unit.symbols.size === 1 && unit.scale !== 1);
    if (bare?.kind !== "constant" || !scaled) return;
    const unit = this.units.describe(scaled);
    refuse(`It compares ${unit} with a plain number. Give the number a unit, as in ${bare.value}[${unit}].`);
  }

  /** All in the unit of the first that has one. A text beside a date is a date. */
  private alike(
    given: readonly Quantity[],
    doing: (a: string, b: string) => string,
  ): { terms: Term[]; common: Quantity } {
    const args = asTemperaturesAlike(given);
    const common =
      args.find(({ isTyped, term }) => !isTyped && term.kind !== "constant") ??
      args.find(({ isTyped }) => !isTyped) ??
      args[0] ??
      refuse("It is empty.");
    const terms = args.map((each) =>
      this.units.convert(common.type === "date" ? this.scope.asDate(each) : each, common, doing),
    );
    return { terms, common };
  }

  private ofSign(name: string, operand: Quantity): Quantity {
    if (operand.type !== "number") refuse(`${name} takes a number, and not ${this.units.describe(operand)}.`);
    const { term } = operand;
    if (name === "+") return operand;
    return {
      ...operand,
      term: term.kind === "constant" ? { ...term, value: -Number(term.value) } : call("negate", term),
    };
  }

  /** Two temperatures, or two dates, give a difference. Anything else that is added to one is a difference already. */
  private ofSum(name: "+" | "-", args: readonly Quantity[]): Quantity {
    const doing = (a: string, b: string): string =>
      name === "+" ? `It adds ${a} to ${b}` : `It subtracts ${a} from ${b}`;
    return args.reduce((left, right) => {
      if (left.type === "date") {
        const days: Quantity = { ...left, type: "number", ...this.units.of("d") };
        const isSpan = name === "-" && right.type === "date";
        return {
          ...(isSpan ? days : left),
          term: call(name, left.term, isSpan ? right.term : this.units.convert(right, days, doing)),
        };
      }
      if (left.type !== "number") refuse(`${name} takes numbers, and not ${this.units.describe(left)}.`);
      const isStep = (right.term.kind === "constant" && right.zero === 0) || right.isDifference;
      if (name === "-" && !isStep && (left.zero === 0) !== (right.zero === 0))
        refuse(
          "It subtracts temperatures in K and in another scale, of which one may be a difference. Give both the same unit.",
        );
      const isSpan = name === "-" && right.zero !== 0;
      const { terms, common } = this.alike(
        [left, right].map((each) => ({ ...each, zero: isSpan ? each.zero : 0, isDifference: false })),
        doing,
      );
      const first =
        terms[0]?.kind === "call" && terms[0].name === name && terms[0] === left.term
          ? terms[0].args
          : terms.slice(0, 1);
      return { ...common, ...temperatureOfSum(name, left, right), term: call(name, ...first, ...terms.slice(1)) };
    });
  }

  private ofPower(base: Quantity, exponent: Quantity): Quantity {
    const power = exponent.isTyped ? typedValue(exponent.term) : undefined;
    if (power !== undefined)
      return {
        ...plain(call("expt", base.term, exponent.term)),
        unit: times(PLAIN, base.unit, power),
        isTyped: base.isTyped,
      };
    return plain(call("expt", this.asPlain(base, "A power that is not typed"), this.asPlain(exponent, "An exponent")));
  }
}
