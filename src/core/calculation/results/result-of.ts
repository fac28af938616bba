import { area, cellCount, intersection } from "../../model/address.js";
import { cellAt, heightOf, type Cell } from "../../model/grid.js";
import type { FormulaNode, NodeOf } from "../../syntax/formula-tree.js";
import type { Home, Resolver, SheetRange } from "../resolver.js";
import { FUNCTIONS } from "./functions.js";
import {
  combine,
  giveUp,
  NotWorkedOut,
  numberOf,
  order,
  scalarOf,
  scalarOfCell,
  type Matrix,
  type Operand,
  type Scalar,
} from "./values.js";

const MOST_CELLS = 200_000;
const DEEPEST_NAMES = 4;

const OPERATORS = new Map(
  Object.entries<(a: Scalar, b: Scalar) => Scalar>({
    "+": (a, b) => numberOf(a) + numberOf(b),
    "-": (a, b) => numberOf(a) - numberOf(b),
    "*": (a, b) => numberOf(a) * numberOf(b),
    "/": (a, b) => numberOf(a) / (numberOf(b) || giveUp()),
    "^": (a, b) => numberOf(a) ** numberOf(b),
    "&": (a = "", b = "") => (typeof a === "string" && typeof b === "string" ? a + b : giveUp()),
    "=": (a, b) => order(a, b) === 0,
    "<>": (a, b) => order(a, b) !== 0,
    "<": (a, b) => order(a, b) < 0,
    "<=": (a, b) => order(a, b) <= 0,
    ">": (a, b) => order(a, b) > 0,
    ">=": (a, b) => order(a, b) >= 0,
  }),
);

/** What a formula would come to in a cell, from what the other cells hold now. It is for previews: Excel has the last word. */
export function resultOf(resolver: Resolver, formula: string, home: Home): Cell | undefined {
  const tree = resolver.treeOf(formula);
  try {
    const result = scalarOf(new Evaluation(resolver, home).of(tree ?? giveUp())) ?? 0;
    return typeof result === "number" && !Number.isFinite(result) ? undefined : result;
  } catch (error) {
    if (error instanceof NotWorkedOut) return undefined;
    throw error;
  }
}

class Evaluation {
  constructor(
    private readonly resolver: Resolver,
    private readonly home: Home,
    private readonly bound = new Map<string, Operand>(),
    private readonly depth = 0,
  ) {}

  of(node: FormulaNode): Operand {
    switch (node.kind) {
      case "number":
      case "text":
      case "boolean":
        return node.value;
      case "omitted":
        return 0;
      case "name":
        return this.ofName(node);
      case "cells":
      case "tableColumns":
        return valuesIn(this.resolver.rangeOf(node, this.home) ?? giveUp());
      case "unary":
        return this.ofUnary(node);
      case "binary":
        return combine(this.of(node.left), this.of(node.right), OPERATORS.get(node.operator) ?? giveUp());
      case "call":
        return this.ofCall(node);
      case "array":
        return node.rows.map((row) => row.map((item) => scalarOf(this.of(item))));
      case "let": {
        const inner = new Evaluation(this.resolver, this.home, new Map(this.bound), this.depth);
        for (const { name, value } of node.bindings) inner.bound.set(name.toLowerCase(), inner.of(value));
        return inner.of(node.body);
      }
      default:
        return giveUp();
    }
  }

  private ofName(node: NodeOf<"name">): Operand {
    if (this.bound.has(node.name.toLowerCase())) return this.bound.get(node.name.toLowerCase());
    const range = this.resolver.rangeOf(node, this.home);
    if (range) return valuesIn(range);
    const meaning = this.depth < DEEPEST_NAMES ? this.resolver.meaningOf(node, this.home) : undefined;
    return new Evaluation(this.resolver, this.home, new Map(), this.depth + 1).of(meaning ?? giveUp());
  }

  private ofUnary({ operator, operand }: NodeOf<"unary">): Operand {
    if (operator === "+") return this.of(operand);
    const divisor = { "-": -1, "%": 100 }[operator] ?? giveUp();
    return combine(this.of(operand), divisor, (a, b) => numberOf(a) / numberOf(b));
  }

  private ofCall({ name, args }: NodeOf<"call">): Operand {
    const [first = giveUp, second, third] = args.map((node) => () => this.of(node));
    if (name === "IF") return (numberOf(first()) ? second : third)?.() ?? false;
    // Whether it fails is not known where it cannot be worked out, so the fallback is never taken.
    if (name === "IFERROR" || name === "IFNA") return first();
    return (FUNCTIONS.get(name) ?? giveUp())(...args.map((node) => this.of(node)));
  }
}

function valuesIn({ sheet: { grid }, area: wanted }: SheetRange): Matrix {
  const used = cellCount(wanted) > MOST_CELLS ? intersection(wanted, area(0, 0, heightOf(grid), Infinity)) : wanted;
  if (!used || cellCount(used) > MOST_CELLS) giveUp();
  return Array.from({ length: used.rows }, (_, row) =>
    Array.from({ length: used.columns }, (_, column) =>
      scalarOfCell(cellAt(grid, { row: used.row + row, column: used.column + column })),
    ),
  );
}
