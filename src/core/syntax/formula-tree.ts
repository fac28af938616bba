import type { AstExpression, ReferenceIdentifier } from "@borgar/fx";
import { fx, isBeyondExcel, tokensOf, type Span, type Token } from "./formula-parser.js";
import { referenceOf, type Reference } from "./references.js";

/** A part of a formula. Its span takes in the brackets around it, and `isBracketed` says whether it has any. */
export type FormulaNode = Span & { readonly isBracketed?: boolean } & (
    | { readonly kind: "number"; readonly value: number }
    | { readonly kind: "text"; readonly value: string }
    | { readonly kind: "boolean"; readonly value: boolean }
    | { readonly kind: "error"; readonly code: string }
    /** An argument that was left out. */
    | { readonly kind: "omitted" }
    | { readonly kind: "cells"; readonly reference: Reference }
    | { readonly kind: "name"; readonly name: string; readonly sheet?: string }
    /** Such as `Loads[F]` or `[@F]`. `table` is empty for the Excel table that the formula stands in. */
    | {
        readonly kind: "tableColumns";
        readonly table: string;
        readonly columns: readonly string[];
        readonly sections: readonly string[];
      }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: FormulaNode }
    | { readonly kind: "binary"; readonly operator: string; readonly left: FormulaNode; readonly right: FormulaNode }
    /** `name` is in capitals. */
    | { readonly kind: "call"; readonly name: string; readonly args: readonly FormulaNode[] }
    | { readonly kind: "array"; readonly rows: readonly (readonly FormulaNode[])[] }
    | { readonly kind: "let"; readonly bindings: readonly LetBinding[]; readonly body: FormulaNode }
    /** A `LAMBDA`, or a name in another workbook. */
    | { readonly kind: "opaque" }
  );

export type NodeOf<Kind extends FormulaNode["kind"]> = FormulaNode & { readonly kind: Kind };

export interface LetBinding {
  readonly name: string;
  readonly value: FormulaNode;
}

// Excel's own limits.
const LONGEST_FORMULA = 8192;
const DEEPEST_CALLS = 64;
/** A long sum is a deep tree too. Whoever walks one can count on this much stack. */
const DEEPEST_TREE = 300;

/** Undefined for a formula that cannot be parsed, or that is longer or deeper than Excel allows. */
export function parseFormula(formula: string): FormulaNode | undefined {
  if (formula.length > LONGEST_FORMULA || isBeyondExcel(formula)) return undefined;
  try {
    const parsed = fx().parse(fx().tokenize(formula, { withLocation: true }));
    return new TreeBuilder(formula).build(parsed, 0, 0);
  } catch (error) {
    // fx throws a plain Error for whatever it cannot read. One that is not loaded is our own fault, and throws again here.
    if (error instanceof Error && fx()) return undefined;
    throw error;
  }
}

export function childrenOf(node: FormulaNode): readonly FormulaNode[] {
  switch (node.kind) {
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "call":
      return node.args;
    case "array":
      return node.rows.flat();
    case "let":
      return [...node.bindings.map(({ value }) => value), node.body];
    default:
      return [];
  }
}

/** A node and all below it, from left to right. */
export function nodesIn(node: FormulaNode, found: FormulaNode[] = []): FormulaNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}

export function readsCells(node: FormulaNode): node is NodeOf<"cells" | "name" | "tableColumns"> {
  return node.kind === "cells" || node.kind === "name" || node.kind === "tableColumns";
}

/** One operand of a chain of `*` and `/`. */
export interface Factor {
  readonly node: FormulaNode;
  readonly power: 1 | -1;
}

export function isProduct(node: FormulaNode): node is NodeOf<"binary"> & { readonly operator: "*" | "/" } {
  return node.kind === "binary" && (node.operator === "*" || node.operator === "/");
}

/** The operands of a product, through any brackets. Anything else is its own one factor. */
export function factorsOf(node: FormulaNode, power: 1 | -1 = 1): Factor[] {
  if (!isProduct(node)) return [{ node, power }];
  const inverse = power === 1 ? -1 : 1;
  return [...factorsOf(node.left, power), ...factorsOf(node.right, node.operator === "/" ? inverse : power)];
}

/** fx's own locations leave brackets out, so spans are worked out again from the tokens. */
class TreeBuilder {
  private readonly tokens: readonly Token[];
  private readonly byStart = new Map<number, number>();
  private readonly byEnd = new Map<number, number>();

  constructor(formula: string) {
    this.tokens = tokensOf(formula).filter(({ type }) => type !== "whitespace" && type !== "newline");
    this.tokens.forEach(({ start, end }, index) => (this.byStart.set(start, index), this.byEnd.set(end, index)));
  }

  build(source: AstExpression | null, depth: number, calls: number): FormulaNode {
    if (depth > DEEPEST_TREE || calls > DEEPEST_CALLS) throw new RangeError("The formula is nested too deep.");
    if (!source) return { kind: "omitted", start: 0, end: 0 };
    const inner = calls + Number(source.type === "CallExpression");
    return this.withBrackets(this.bare(source, (child) => this.build(child, depth + 1, inner)));
  }

  private bare(source: AstExpression, build: (child: AstExpression | null) => FormulaNode): FormulaNode {
    const [start = 0, end = 0] = source.loc ?? [];
    const span = { start, end };
    switch (source.type) {
      case "Literal":
        return { ...span, ...literalOf(source.value) };
      case "ErrorLiteral":
        return { ...span, kind: "error", code: source.value };
      case "ReferenceIdentifier":
        return referenceNode(source, span);
      case "UnaryExpression": {
        const { operator } = source;
        const operand = build(source.arguments[0] ?? null);
        const isPostfix = operator === "%" || operator === "#";
        return {
          kind: "unary",
          operator,
          operand,
          start: isPostfix ? operand.start : start,
          end: isPostfix ? end : operand.end,
        };
      }
      case "BinaryExpression": {
        const [left, right] = [build(source.arguments[0] ?? null), build(source.arguments[1] ?? null)];
        return { kind: "binary", operator: source.operator, left, right, start: left.start, end: right.end };
      }
      case "CallExpression":
        return { ...span, kind: "call", name: source.callee.name.toUpperCase(), args: source.arguments.map(build) };
      case "ArrayExpression":
        return { ...span, kind: "array", rows: source.elements.map((row) => row.map(build)) };
      case "LetExpression": {
        const bindings = source.declarations.map(({ id, init }) => ({ name: id.name, value: build(init) }));
        return { ...span, kind: "let", bindings, body: build(source.body) };
      }
      case "LambdaExpression":
        return { ...span, kind: "opaque" };
    }
  }

  private withBrackets(node: FormulaNode): FormulaNode {
    const [first, last] = [this.byStart.get(node.start) ?? NaN, this.byEnd.get(node.end) ?? NaN];
    const [before, after] = [this.tokens[first - 1], this.tokens[last + 1]];
    const isArgument = this.tokens[first - 2]?.type === "func";
    if (before?.text !== "(" || after?.text !== ")" || isArgument) return node;
    return this.withBrackets({ ...node, start: before.start, end: after.end, isBracketed: true });
  }
}

function literalOf(value: string | number | boolean) {
  if (typeof value === "number") return { kind: "number", value } as const;
  return typeof value === "string" ? ({ kind: "text", value } as const) : ({ kind: "boolean", value } as const);
}

function referenceNode({ kind, value }: ReferenceIdentifier, span: Span): FormulaNode {
  if (kind === "table") {
    const { table = "", columns = [], sections = [], context = [] } = fx().parseStructRef(value) ?? {};
    return context.length > 0
      ? { ...span, kind: "opaque" }
      : { ...span, kind: "tableColumns", table, columns, sections };
  }
  const reference = kind === "name" ? undefined : referenceOf({ ...span, type: "range", text: value });
  if (reference) return { ...span, kind: "cells", reference };
  const named = fx().parseA1Ref(value);
  if (!named || !("name" in named) || (named.context?.length ?? 0) > 1) return { ...span, kind: "opaque" };
  return { ...span, kind: "name", name: named.name, sheet: named.context?.[0] };
}
