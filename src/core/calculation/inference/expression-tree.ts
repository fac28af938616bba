import { isList, Name, type Syntax } from "../../syntax/expression.js";
import type { FormulaNode } from "../../syntax/formula-tree.js";

// A {{…}} expression as the Excel formula that does the same with units, so that one walk serves both.

const NOWHERE = { start: 0, end: 0 };
const OPERATORS = new Map([
  ...["+", "-", "*", "/", "<", "<=", ">", ">=", "="].map((operator) => [operator, operator] as const),
  ["!=", "<>"],
  ["expt", "^"],
  ["pow", "^"],
]);
/** Those whose name in capitals is not that of the Excel function with the same signature. */
const FUNCTIONS = new Map(
  Object.entries({
    fabs: "ABS",
    ceil: "INT",
    floor: "INT",
    fmod: "MOD",
    remainder: "MOD",
    hypot: "MAX",
    copysign: "ABS",
    log2: "LOG",
    lgamma: "GAMMALN",
    factorial: "FACT",
    isclose: "DELTA",
  }),
);
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, tau: 2 * Math.PI, e: 1, true: 1, false: 0 }));

const call = (name: string, args: readonly FormulaNode[]): FormulaNode => ({ ...NOWHERE, kind: "call", name, args });

/** Parts may be shared, as in `a < b < c`, so a short text can be a huge tree. */
const MOST_PARTS = 500;

/** `isParameter` tells the names that win over the built-in constants. */
export function treeOfExpression(syntax: Syntax, isParameter: (name: string) => boolean): FormulaNode {
  let parts = 0;
  const fits = (part: Syntax): boolean => ++parts <= MOST_PARTS && (!isList(part) || part.every(fits));
  return fits(syntax) ? treeOf(syntax, isParameter) : { ...NOWHERE, kind: "opaque" };
}

function treeOf(syntax: Syntax, isParameter: (name: string) => boolean): FormulaNode {
  if (typeof syntax === "number") return { ...NOWHERE, kind: "number", value: syntax };
  if (typeof syntax === "string") return { ...NOWHERE, kind: "text", value: syntax };
  if (typeof syntax === "boolean") return { ...NOWHERE, kind: "boolean", value: syntax };
  if (!isList(syntax)) {
    const value = isParameter(syntax.text) ? undefined : CONSTANTS.get(syntax.text);
    return value === undefined
      ? { ...NOWHERE, kind: "name", name: syntax.text }
      : { ...NOWHERE, kind: "number", value };
  }
  const [head, ...parts] = syntax;
  if (!(head instanceof Name) || ["lambda", "define", "set!", "begin", "quote"].includes(head.text))
    return { ...NOWHERE, kind: "opaque" };
  const args = parts.map((part) => treeOf(part, isParameter));
  const operator = OPERATORS.get(head.text);
  const [first, ...rest] = args;
  if (operator === undefined || !first) return callOf(head.text, args);
  if (rest.length === 0)
    return operator === "/" ? call("MINVERSE", args) : { ...NOWHERE, kind: "unary", operator, operand: first };
  return rest.reduce((left, right) => ({ ...NOWHERE, kind: "binary", operator, left, right }), first);
}

function callOf(name: string, args: readonly FormulaNode[]): FormulaNode {
  const [, inverse = "", plain] = /^(a?)(sin|cos|tan|tan2)d$/.exec(name) ?? [];
  if (plain === undefined) return call(FUNCTIONS.get(name) ?? name.toUpperCase(), args);
  const inRadians = (inverse + plain).toUpperCase();
  return inverse ? call("DEGREES", [call(inRadians, args)]) : call(inRadians, [call("RADIANS", args)]);
}
