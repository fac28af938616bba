import { isList, Name, type Syntax } from "../../syntax/expression.js";
import { Linear } from "../../units/linear.js";

/** How a name's value changes, if it does. */
type ChangeOf = (name: string) => Linear | undefined;

/** Their result grows by the factor that all their arguments grow by. */
const PROPORTIONAL = new Set(["+", "-", "min", "max", "abs", "fabs", "hypot"]);

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-14 * Math.abs(b);

export function isSameConversion(a: Linear, b: Linear): boolean {
  return isNear(a.slope, b.slope) && isNear(a.intercept, b.intercept);
}

/** Whether an expression follows a change of units by itself, as `2 * t` does when `t` and its result both go to metres. */
export function keepsScale(syntax: Syntax, changeOf: ChangeOf, result: Linear = Linear.IDENTITY): boolean {
  if (syntax instanceof Name) return isSameConversion(changeOf(syntax.text) ?? Linear.IDENTITY, result);
  const known = new Map<Syntax, number>();
  // The factor by which a part grows; NaN if there is none. Chained comparisons share parts, hence the map.
  const growthOf = (part: Syntax): number => {
    const change = part instanceof Name ? changeOf(part.text) : undefined;
    if (!isList(part)) return change && change.intercept !== 0 ? NaN : (change?.slope ?? 1);
    if (!known.has(part)) known.set(part, growthOfCall(part, part.slice(1).map(growthOf)));
    return known.get(part)!;
  };
  return result.intercept === 0 && isNear(growthOf(syntax), result.slope);
}

function growthOfCall([head, , exponent]: readonly Syntax[], growths: readonly number[]): number {
  if (!(head instanceof Name)) return NaN;
  const [name, first = 1] = [head.text, growths[0]];
  // These can give a function's name another meaning.
  if (name === "define" || name === "set!" || name === "lambda") return NaN;
  if (name === "*") return growths.reduce((product, growth) => product * growth, 1);
  if (name === "/") return growths.slice(1).reduce((quotient, growth) => quotient / growth, first);
  if (name === "sqrt") return Math.sqrt(first);
  if ((name === "expt" || name === "pow") && typeof exponent === "number") return first ** exponent;
  const wanted = PROPORTIONAL.has(name) && first > 0 ? first : 1;
  return growths.every((growth) => isNear(growth, wanted)) ? wanted : NaN;
}
