import { once } from "../support/once.js";
import { quote } from "../text/wording.js";
import { DEEPEST_NESTING, ExpressionError, Name, STRING, tooDeep, unquote, type Syntax } from "./expression.js";

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
/** Over quantities there are also `3[mm]`, `tower.height`, and `` `any name` ``. */
const PATH = String.raw`(?:${NAME}|\x60[^\x60]+\x60)(?:\.(?:[\p{L}\p{N}_]+|\x60[^\x60]+\x60))*`;
const grammar = (name: string, more = "") =>
  once(() => ({
    token: new RegExp(String.raw`${STRING}|${NUMBER}|${name}|${more}\*\*|[<>=!]=|<>|\S`, "gu"),
    name: new RegExp(`^${name}$`, "u"),
  }));
const [ofNumbers, ofQuantities] = [grammar(NAME), grammar(PATH, String.raw`\[[^[\]]*\]|`)];
/** The head of the call that a literal with a unit is read into. No name can be spelt so. */
export const WITH_UNIT = "[]";
const IS_NUMBER = new RegExp(`^${NUMBER}$`);

const COMPARISON = 4;
const SIGN = 7;
/** Each operator's function and how tightly it binds, as in Python. */
const OPERATORS = new Map<string, readonly [name: string, binding: number]>([
  ["or", ["or", 1]],
  ["and", ["and", 2]],
  ...["<", "<=", ">", ">=", "=", "!="].map((name) => [name, [name, COMPARISON]] as const),
  ["==", ["=", COMPARISON]],
  ["<>", ["!=", COMPARISON]],
  ["+", ["+", 5]],
  ["-", ["-", 5]],
  ["*", ["*", 6]],
  ["/", ["/", 6]],
  ["%", ["mod", 6]],
  ["^", ["expt", 8]],
  ["**", ["expt", 8]],
]);

export function isOperator(text: string): boolean {
  return OPERATORS.has(text);
}

function unexpected(token: string | undefined): ExpressionError {
  if (token === undefined) return new ExpressionError("It ends too soon.");
  if (token === ",") return new ExpressionError("There is a comma out of place. Decimals take a point.");
  return new ExpressionError(`${quote(token)} is out of place.`);
}

export function parseInfix(source: string, { hasQuantities = false } = {}): Syntax {
  const patterns = hasQuantities ? ofQuantities() : ofNumbers();
  const matches = [...source.replaceAll("−", "-").matchAll(patterns.token)];
  const tokens = matches.map(([token]) => token);
  let at = 0;
  const close = (): void => {
    if (tokens[at] === undefined) throw new ExpressionError("A ) is missing.");
    if (tokens[at++] !== ")") throw unexpected(tokens[at - 1]);
  };

  const operand = (depth: number): Syntax => {
    const token = tokens[at++];
    if (token === "-" || token === "+") return [new Name(token), expression(SIGN, depth + 1)];
    if (token === "not") return [new Name(token), expression(COMPARISON - 1, depth + 1)];
    if (token === "(") {
      const inner = expression(0, depth + 1);
      return (close(), inner);
    }
    if (token !== undefined && token.length > 1 && token.startsWith('"')) return unquote(token);
    if (token !== undefined && IS_NUMBER.test(token) && Number.isFinite(Number(token))) {
      const unit = /^\[(.+)\]$/.exec(tokens[at] ?? "")?.[1];
      if (unit === undefined) return Number(token);
      at++;
      return [new Name(WITH_UNIT), Number(token), unit.trim()];
    }
    if (token === undefined || !patterns.name.test(token)) throw unexpected(token);
    if (tokens[at] !== "(") return new Name(token, matches[at - 1]!.index);
    const call: Syntax[] = [new Name(token)];
    if (tokens[++at] !== ")")
      do call.push(expression(0, depth + 1));
      while (tokens[at] === "," && ++at);
    return (close(), call);
  };

  const expression = (least: number, depth: number): Syntax => {
    if (depth > DEEPEST_NESTING) throw tooDeep();
    let left = operand(depth);
    let last: { name: string; binding: number; call: Syntax[] } | undefined;
    for (let operator; (operator = OPERATORS.get(tokens[at] ?? "")) && operator[1] > least;) {
      const [name, binding] = operator;
      at++;
      // Powers group to the right, and may have a sign of their own: 2^-x.
      const right = expression(name === "expt" ? binding - 1 : binding, depth + 1);
      if (last?.name === name && name !== "mod") last.call.push(right);
      else {
        if (++depth > DEEPEST_NESTING) throw tooDeep();
        // As in Python, a < b <= c compares b with both.
        const isChained = binding === COMPARISON && last?.binding === COMPARISON;
        last = { name, binding, call: [new Name(name), isChained ? last!.call.at(-1)! : left, right] };
        left = isChained ? [new Name("and"), left, last.call] : last.call;
      }
    }
    return left;
  };

  const syntax = expression(0, 0);
  if (at < tokens.length) throw unexpected(tokens[at]);
  return syntax;
}
