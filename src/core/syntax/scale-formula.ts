import { replaceSpans, type Replacement } from "./formula-parser.js";
import { isProduct, parseFormula, type FormulaNode, type NodeOf } from "./formula-tree.js";

const DEGREE = Math.PI / 180;
const LONGEST_PLAIN_NUMBER = 1e6;
const MOST_LITERALS = 5;

const isSame = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-12;
const isDecimal = (value: number): boolean => isSame(value, 10 ** Math.round(Math.log10(value)));

/** A positive number as a person would type it. */
export function numberText(value: number): string {
  const rounded = Number(value.toPrecision(15));
  const isLong = isDecimal(rounded) && (rounded > LONGEST_PLAIN_NUMBER || rounded < 1 / LONGEST_PLAIN_NUMBER);
  return (isLong ? rounded.toExponential() : String(rounded)).toUpperCase().replace("+", "");
}

/** What multiplies by a factor when put after an operand, in its shortest exact form: `/1000`, `*25.4`, `*PI()/30`. */
export function factorText(factor: number): string {
  const plain = (value: number): string => {
    const [times, over] = [numberText(value), numberText(1 / value)];
    if (isSame(value, 1)) return "";
    return over.length < times.length || (over.length === times.length && value < 1) ? `/${over}` : `*${times}`;
  };
  const forms = [plain(factor), `*PI()${plain(factor / Math.PI)}`, `${plain(factor * Math.PI)}/PI()`];
  return forms.reduce((shortest, form) => (form.length < shortest.length ? form : shortest));
}

/** A typed factor of a product, with what it takes to rewrite it. */
interface Literal {
  readonly node: FormulaNode;
  readonly value: number;
  /** 1 if it multiplies the whole product, -1 if it divides it. */
  readonly power: number;
  readonly parent: NodeOf<"binary">;
}

function literalsIn(node: FormulaNode, power = 1): Literal[] {
  if (!isProduct(node)) return [];
  return [node.left, node.right].flatMap((child) => {
    const own = child === node.right && node.operator === "/" ? -power : power;
    const value = typedValue(child);
    return value > 0 ? { node: child, value, power: own, parent: node } : literalsIn(child, own);
  });
}

/** The value of `1000` or `10^3`, else NaN. */
function typedValue(node: FormulaNode): number {
  if (node.kind === "number") return node.value;
  if (node.kind === "call" && node.name === "PI") return Math.PI;
  const isPower = node.kind === "binary" && node.operator === "^" && typedValue(node.left) === 10;
  return isPower && node.right.kind === "number" ? 10 ** node.right.value : NaN;
}

/**
 * The changes that multiply a node by a factor. A typed factor that is already there is cancelled or changed, and the
 * rest keeps its spelling. The node must be the whole formula, an argument, or an operand of a sum or comparison.
 */
export function scaleNode(node: FormulaNode, factor: number): Replacement[] {
  if (isSame(factor, 1)) return [];
  const literals = literalsIn(node);
  const cancelled = literals.findLast(({ value, power }) => isSame(value ** power * factor, 1));
  const decimal = literals.findLast(({ value }) => isDecimal(value) && Math.abs(Math.log10(value)) > 1.5);
  // 2000 becomes 2, but 9.81 does not become 9810.
  const shortened = literals.findLast(
    ({ value, power }) =>
      Math.abs(Math.log10(value)) > 1.5 && numberText(value * factor ** power).length < numberText(value).length,
  );
  const literal = cancelled ?? (isDecimal(factor) ? (decimal ?? shortened) : undefined);
  if (literal) return [retype(literal, literal.value * factor ** literal.power)];

  const { start, end, isBracketed } = node;
  const around = (before: string, after: string): Replacement[] => [
    { start, end: start, text: before },
    { start: end, end, text: after },
  ];
  const [open, close] = isBracketed ? ["", ""] : ["(", ")"];
  if (isSame(factor, DEGREE)) return around(`RADIANS${open}`, close);
  if (isSame(factor, 1 / DEGREE)) return around(`DEGREES${open}`, close);
  const bindsLoosely = node.kind === "binary" && !isProduct(node) && node.operator !== "^";
  return bindsLoosely ? around(open, close + factorText(factor)) : around("", factorText(factor));
}

function retype({ node, parent }: Literal, value: number): Replacement {
  if (node === parent.right) {
    const text = factorText(parent.operator === "/" ? 1 / value : value);
    return { start: parent.left.end, end: node.end, text };
  }
  if (isSame(value, 1) && parent.operator === "*") return { start: node.start, end: parent.right.start, text: "" };
  return { start: node.start, end: node.end, text: numberText(value) };
}

/** The text of an operand, without any `=`, times a slope and plus an intercept. Typed numbers in it cancel where they can. */
export function convertedText(text: string, slope: number, intercept = 0): string {
  if (isSame(slope, 1) && intercept === 0) return text;
  const formula = `=${text}`;
  const tree = parseFormula(formula);
  const scaled = tree
    ? (cancelledText(formula, tree, slope) ?? replaceSpans(formula, scaleNode(tree, slope)).slice(1))
    : `(${text})${factorText(slope)}`;
  return intercept === 0 ? scaled : shiftedText(scaled, intercept);
}

/** The text without the few typed factors that together undo this one, as `*PI()/180` may. */
function cancelledText(formula: string, tree: FormulaNode, factor: number, most = 3): string | undefined {
  if (isSame(factor, 1)) return formula.slice(1);
  const literals = most > 0 ? literalsIn(tree).slice(-MOST_LITERALS).reverse() : [];
  const single = literals.filter(({ value, power }) => isSame(value ** power * factor, 1));
  for (const literal of single.length > 0
    ? single
    : literals.filter(({ value }) => value > 10 || value < 0.1 || value === Math.PI)) {
    const rest = replaceSpans(formula, [retype(literal, 1)]);
    const smaller = rest.length < formula.length ? parseFormula(rest) : undefined;
    const text = smaller && cancelledText(rest, smaller, factor * literal.value ** literal.power, most - 1);
    if (text !== undefined) return text;
  }
  return undefined;
}

/** The text without one typed power of ten, and what that had multiplied it by. */
export function withoutPowerOfTen(text: string): { text: string; factor: number } | undefined {
  const tree = parseFormula(`=${text}`);
  const literal =
    tree && literalsIn(tree).findLast(({ value }) => isDecimal(value) && Math.abs(Math.log10(value)) > 1.5);
  return (
    literal && { text: replaceSpans(`=${text}`, [retype(literal, 1)]).slice(1), factor: literal.value ** literal.power }
  );
}

function shiftedText(text: string, intercept: number): string {
  const tree = parseFormula(`=${text}`);
  const isSum = tree?.kind === "binary" && !tree.isBracketed && (tree.operator === "+" || tree.operator === "-");
  const typed = isSum && tree.right.kind === "number" ? Number(tree.operator + tree.right.value) : undefined;
  const rest = isSum && typed !== undefined ? text.slice(0, tree.left.end - 1) : text;
  const total = Number(((typed ?? 0) + intercept).toFixed(10));
  return total === 0 ? rest : `${rest}${total > 0 ? "+" : "-"}${numberText(Math.abs(total))}`;
}

/** The text in brackets, unless it holds together as it is. */
export function bracketed(text: string): string {
  const tree = parseFormula(`=${text}`);
  return tree && (tree.isBracketed || (tree.kind !== "binary" && tree.kind !== "unary")) ? text : `(${text})`;
}
