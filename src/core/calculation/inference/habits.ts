import { nodesIn, type FormulaNode } from "../../syntax/formula-tree.js";
import type { Clash } from "./inferred.js";
import { combinePowers } from "./reading.js";

const WEIGHT = /^(?:kg|t|te|tons?|tonnes?)$/;

/**
 * The habit of hand calculations that would explain a clash, in words that follow "It". A StarTable has a line to accept
 * these with. An ordinary sheet has none, and a warning would cry wolf.
 */
export function habitBehind({ left, right, factors }: Clash, tree: FormulaNode): string | undefined {
  if (factors.length > 0) return undefined;
  const apart = combinePowers(left.reading.dimensions, right.reading.dimensions, -1);
  const symbols = [...left.reading.symbols.keys(), ...right.reading.symbols.keys()];
  const [metres = 0, seconds = 0] = [apart.get("m"), apart.get("s")];
  if (![...apart.values()].every(Number.isInteger)) return "takes a root of a unit, as empirical formulas do";
  if (apart.size === 2 && seconds === -2 * metres && symbols.some((symbol) => WEIGHT.test(symbol)))
    return "seems to use a unit of mass for a force";
  const hasTwelve = nodesIn(tree).some((node) => node.kind === "number" && node.value === 12);
  return apart.size === 1 && Math.abs(metres) === 1 && hasTwelve && symbols.includes("in")
    ? "seems to work on a strip 12 in wide"
    : undefined;
}
