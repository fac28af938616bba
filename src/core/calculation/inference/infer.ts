import { addressOf, cellCount, lastCell, type Position } from "../../model/address.js";
import type { Sheet } from "../../model/blocks.js";
import { cellAt, formulaAt, SPILLED, type Grid } from "../../model/grid.js";
import { factorsOf, isProduct, type FormulaNode, type NodeOf } from "../../syntax/formula-tree.js";
import { quote } from "../../text/wording.js";
import { columnPartsIn, type Home, type Resolver, type SheetRange } from "../resolver.js";
import { inferCall, inferPower, type Scope } from "./calls.js";
import type { DeclaredUnits } from "./declared.js";
import { Clash, meet, multiply, PLAIN_NUMBER, TEXT, typed, unknown, type Inferred, type Operand } from "./inferred.js";
import { isNear } from "./reading.js";

const COMPARISONS = new Set(["=", "<>", "<", "<=", ">", ">="]);
/** How many cells outside tables, and names, may lean on each other. A circle of them ends here too. */
const LONGEST_CHAIN = 12;

/** Works out the units of one workbook's formulas from the units that its columns declare. */
export class Inference {
  /** What the formulas outside tables, and those behind names, give. */
  private readonly helpers = new Map<Grid, Map<string, Inferred>>();
  private depth = 0;

  constructor(
    readonly resolver: Resolver,
    readonly declared: DeclaredUnits,
  ) {}

  /** Throws a `Clash` where two units in it cannot agree. */
  infer(tree: FormulaNode, home: Home, options: InferOptions = {}): Inferred {
    return new Walk(this, home, options).infer(tree);
  }

  /** A cell that is no value of a table. Its own clash is told at that cell, so here it is only unknown. */
  inferLooseCell(sheet: Sheet, cell: Position): Inferred {
    const [formula, address] = [formulaAt(sheet.grid, cell), addressOf(cell)];
    const value = cellAt(sheet.grid, cell);
    const outside = unknown(`reads ${address}, which is in no table and so has no unit`);
    if (formula === undefined || formula === SPILLED) return typeof value === "string" && value !== "" ? TEXT : outside;
    const inferred = this.remembered(sheet, address, this.resolver.treeOf(formula), { sheet, cell });
    return inferred.kind === "typed" ? outside : inferred;
  }

  /** A name that stands for a formula or a constant, and not for a range. */
  inferName(node: NodeOf<"name">, home: Home): Inferred {
    const meaning = this.resolver.meaningOf(node, home);
    const inferred = meaning && this.remembered(home.sheet, `=${node.sheet}!${node.name}`, meaning, home);
    return inferred && inferred.kind !== "typed"
      ? inferred
      : unknown(`reads the name ${quote(node.name)}, which leads to no table`);
  }

  private remembered(owner: Sheet, key: string, tree: FormulaNode | undefined, home: Home): Inferred {
    const known = this.helpers.get(owner.grid) ?? new Map<string, Inferred>();
    this.helpers.set(owner.grid, known);
    const earlier = known.get(key);
    if (earlier) return earlier;
    if (this.depth >= LONGEST_CHAIN) return unknown("leans on a long chain of cells outside tables");
    known.set(key, unknown("is part of a circular reference"));
    this.depth++;
    let inferred: Inferred;
    try {
      inferred = tree ? this.infer(tree, home) : unknown("reads a cell whose formula cannot be parsed");
    } catch (error) {
      if (!(error instanceof Clash)) throw error;
      inferred = unknown("reads a cell whose own units do not agree");
    } finally {
      this.depth--;
    }
    known.set(key, inferred);
    return inferred;
  }
}

export interface InferOptions {
  /** Names that win over the workbook's. A formula's are in lower case. */
  readonly names?: ReadonlyMap<string, Inferred>;
  /** An expression knows only `names`, and in their own letter case. */
  readonly isExpression?: boolean;
  /** Takes the 1 of `1 + share` for a whole, and not for 1%. It finds the cause of a clash, but proves none. */
  readonly isOneWhole?: boolean;
  /** Takes the typed number that starts here in the formula for a quantity. */
  readonly supposed?: { readonly start: number; readonly inferred: Inferred };
}

/** A walk through one formula. */
class Walk implements Scope {
  readonly declared: DeclaredUnits;

  constructor(
    private readonly inference: Inference,
    private readonly home: Home,
    private readonly options: InferOptions,
  ) {
    this.declared = inference.declared;
  }

  infer(node: FormulaNode): Inferred {
    switch (node.kind) {
      case "number":
        return this.options.supposed?.start === node.start ? this.options.supposed.inferred : typed(node.value);
      case "text":
      case "error":
      case "omitted":
        return TEXT;
      case "boolean":
        return typed(Number(node.value));
      case "name":
      case "cells":
      case "tableColumns":
        return this.inferReference(node);
      case "unary":
        return this.inferUnary(node);
      case "binary":
        return this.inferBinary(node);
      case "call":
        return inferCall(node, this);
      case "array":
        return meet(
          node.rows.flat().map((item) => this.operandOf(item)),
          "arguments",
        );
      case "let":
        return this.inferLet(node);
      case "opaque":
        return unknown("has a part that StarTable does not follow, such as a LAMBDA or a name of another workbook");
    }
  }

  rangeOf(node: FormulaNode): SheetRange | undefined {
    return node.kind === "name" && this.bound(node) ? undefined : this.inference.resolver.rangeOf(node, this.home);
  }

  operands(node: FormulaNode): Operand[] {
    const range = this.rangeOf(node);
    const parts = range ? columnPartsIn(range) : [];
    // A whole column of the sheet runs through tables that have nothing to do with each other.
    if (parts.length < 2 || parts.some(({ block }) => block !== parts[0]?.block)) return [this.operandOf(node)];
    return parts.map((part) => ({ inferred: this.declared.ofPart(part), name: quote(part.column.name) }));
  }

  inferRange(range: SheetRange): Inferred {
    const { sheet, area } = range;
    const parts = columnPartsIn(range);
    const ends = cellCount(area) === 1 ? [area] : [area, lastCell(area)];
    const all =
      parts.length > 0
        ? parts.map((part) => this.declared.ofPart(part))
        : ends.map((cell) => this.inference.inferLooseCell(sheet, cell));
    if (all.length === 1) return all[0] ?? TEXT;
    try {
      return meet(
        all.map((inferred) => ({ inferred })),
        "range",
      );
    } catch (error) {
      if (error instanceof Clash) return unknown(`reads ${addressOf(area)}, whose columns are in several units`);
      throw error;
    }
  }

  private bound({ name }: NodeOf<"name">): Inferred | undefined {
    const { names, isExpression } = this.options;
    if (!isExpression) return names?.get(name.toLowerCase());
    return names?.get(name) ?? unknown(`reads ${quote(name)}, which is no parameter`);
  }

  private operandOf(node: FormulaNode): Operand {
    return { node, inferred: this.infer(node) };
  }

  private inferReference(node: NodeOf<"name" | "cells" | "tableColumns">): Inferred {
    const range = this.rangeOf(node);
    if (range) return this.inferRange(range);
    if (node.kind === "name") return this.bound(node) ?? this.inference.inferName(node, this.home);
    return unknown(
      node.kind === "cells"
        ? "reads another workbook, or sheets that were not read"
        : "reads an Excel table that was not found",
    );
  }

  private inferUnary({ operator, operand }: NodeOf<"unary">): Inferred {
    const inferred = this.infer(operand);
    if (operator === "#") return unknown("reads a spilled range");
    const value = inferred.kind === "typed" ? inferred.value : undefined;
    if (operator === "%")
      return value === undefined
        ? multiply([
            { inferred, power: 1 },
            { inferred: typed(100), power: -1 },
          ])
        : typedShare(value / 100);
    return operator === "-" && inferred.kind === "typed" && value !== undefined
      ? { ...inferred, value: -value }
      : inferred;
  }

  private inferBinary(node: NodeOf<"binary">): Inferred {
    const { operator } = node;
    if (isProduct(node))
      return multiply(factorsOf(node).map(({ node, power }) => ({ inferred: this.infer(node), power })));
    if (operator === "^") return inferPower(node.left, node.right, this);
    const [left, right] = [this.operandOf(node.left), this.operandOf(node.right)];
    if (operator === "&") return TEXT;
    if (operator === "+" || operator === "-") return this.inferSum(left, right, operator);
    if (!COMPARISONS.has(operator)) return unknown("builds a range from other ranges");
    meet([left, right], "comparison");
    return PLAIN_NUMBER;
  }

  private inferSum(left: Operand, right: Operand, operator: "+" | "-"): Inferred {
    const [a, b] = [left.inferred, right.inferred];
    if (a.kind === "typed" && b.kind === "typed" && a.value !== undefined && b.value !== undefined)
      return typed(operator === "+" ? a.value + b.value : a.value - b.value);
    const asWhole = (one: Operand, other: Inferred): Operand => {
      const isShare = other.kind === "quantity" && other.readings.every(({ dimensions }) => dimensions.size === 0);
      const isOne = one.inferred.kind === "typed" && isNear(one.inferred.value ?? 0, 1, 0);
      return this.options.isOneWhole && isShare && isOne ? { inferred: PLAIN_NUMBER, name: "1" } : one;
    };
    return meet([asWhole(left, b), asWhole(right, a)], operator === "+" ? "sum" : "difference");
  }

  private inferLet({ bindings, body }: NodeOf<"let">): Inferred {
    const names = new Map(this.options.names);
    const inner = new Walk(this.inference, this.home, { ...this.options, names });
    for (const { name, value } of bindings) names.set(name.toLowerCase(), inner.infer(value));
    return inner.infer(body);
  }
}

/** `5%` is a coefficient, however unusual its digits. */
function typedShare(value: number): Inferred {
  return { kind: "typed", value, readings: PLAIN_NUMBER.readings };
}
