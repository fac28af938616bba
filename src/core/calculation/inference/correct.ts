import { replaceSpans, type Replacement } from "../../syntax/formula-parser.js";
import type { FormulaNode } from "../../syntax/formula-tree.js";
import { scaleNode } from "../../syntax/scale-formula.js";
import type { Clash } from "./inferred.js";
import { roleOf, signatureOf } from "./signatures.js";

/** The clash in a formula's text, if it has one. */
export type Judge = (formula: string) => Clash | undefined;

const MOST_CHANGES = 4;
const MOST_TRIES = 60;

/** The formulas with the fewest changes of factor in which the units agree: one, or two where a turn may be 1 or 2π. */
export function correctedFormulas(formula: string, clash: Clash, judge: Judge): string[] {
  return clash.factors.flatMap((factor) => {
    let open = changed(formula, clash, factor);
    for (let changes = 1; changes <= MOST_CHANGES; changes++) {
      const judged = open.slice(0, MOST_TRIES).map((text) => ({ text, left: judge(text) }));
      const [right] = judged.filter(({ left }) => !left).sort((a, b) => a.text.length - b.text.length);
      if (right) return right.text;
      open = judged.flatMap(({ text, left }) => (left?.factors[0] ? changed(text, left, left.factors[0]) : []));
    }
    return [];
  });
}

/** The formula with one side of a clash scaled to the other. */
function changed(formula: string, { left, right, meeting }: Clash, factor: number): string[] {
  const ways = [right.node && scaleResult(right.node, 1 / factor), left.node && scaleResult(left.node, factor)];
  // Where a key is looked for stays a plain range.
  const usable = ways.filter((way, index) => way && !(meeting === "key" && isRange([right, left][index]?.node)));
  return usable.map((way = []) => replaceSpans(formula, way));
}

function isRange(node: FormulaNode | undefined): boolean {
  return node?.kind === "cells" && node.reference.form !== "cell";
}

const PASSES_THROUGH = /^(?:IF|IFS|IFERROR|IFNA|CHOOSE|ROUND|ROUNDUP|ROUNDDOWN|CEILING|FLOOR|MROUND|MIN|MAX)$/;

/** A factor goes inside a rounding, a limit or a choice, whose typed numbers and texts are meant for the result's unit. */
function scaleResult(node: FormulaNode, factor: number): Replacement[] {
  if (node.kind !== "call" || !PASSES_THROUGH.test(node.name)) return scaleNode(node, factor);
  const signature = signatureOf(node.name, node.args.length);
  const results = node.args.filter((_, index) => signature && roleOf(signature, index) === "u");
  const calculated = results.filter(({ kind }) => kind !== "number" && kind !== "text" && kind !== "omitted");
  const isUnbounded = /^M(?:IN|AX)$/.test(node.name) && calculated.length === results.length;
  if (isUnbounded || calculated.some(isRange)) return scaleNode(node, factor);
  return calculated.flatMap((result) => scaleResult(result, factor));
}
