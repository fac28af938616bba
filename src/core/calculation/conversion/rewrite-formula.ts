import { replaceSpans } from "../../syntax/formula-parser.js";
import {
  childrenOf,
  factorsOf,
  isProduct,
  nodesIn,
  readsCells,
  type FormulaNode,
  type NodeOf,
} from "../../syntax/formula-tree.js";
import { bracketed, convertedText, withoutPowerOfTen } from "../../syntax/scale-formula.js";
import type { Home, Resolver, SheetRange } from "../resolver.js";
import { rewriteCall, type CallScope } from "./rewrite-call.js";
import {
  CannotFollow,
  commonGains,
  isSameGain,
  only,
  shortest,
  textWith,
  UNCHANGED,
  type Gain,
  type Version,
  type Versions,
} from "./versions.js";

/** What a conversion does to the numbers in a range. It throws `CannotFollow` if not the same to all. */
export type GainFinder = (range: SheetRange) => Gain;

const COMPARISONS = new Set(["=", "<>", "<", "<=", ">", ">="]);
const DEEPEST_NAMES = 4;

/**
 * A formula that gives `wanted` of its old result once the cells that it reads are converted. Only factors are put in
 * or taken out.
 */
export function rewriteFormula(
  resolver: Resolver,
  formula: string,
  home: Home,
  gainOf: GainFinder,
  wanted: Gain,
): string {
  const tree = resolver.treeOf(formula);
  if (!tree) throw new CannotFollow("has a formula that StarTable cannot parse");
  const text = textWith(new Rewriter(resolver, formula, home, gainOf).versionsOf(tree), wanted);
  const rewritten = resolver.treeOf(`=${text}`);
  // Brackets that only held a factor go with it.
  const idle = rewritten && idleBrackets(tree).length === 0 ? idleBrackets(rewritten) : [];
  const bare = replaceSpans(
    `=${text}`,
    idle.flatMap(({ start, end }) => [
      { start, end: start + 1, text: "" },
      { start: end - 1, end, text: "" },
    ]),
  );
  return formula.slice(0, tree.start) + bare.slice(1) + formula.slice(tree.end);
}

function idleBrackets(tree: FormulaNode): FormulaNode[] {
  return nodesIn(tree).filter((node) => node.isBracketed && (node === tree || readsCells(node)));
}

class Rewriter implements CallScope {
  private readonly bound = new Map<string, Gain>();

  constructor(
    private readonly resolver: Resolver,
    private readonly formula: string,
    private readonly home: Home,
    readonly gainOf: GainFinder,
    private readonly depth = 0,
  ) {}

  rangeOf(node: FormulaNode): SheetRange | undefined {
    return node.kind === "name" && this.bound.has(node.name.toLowerCase())
      ? undefined
      : this.resolver.rangeOf(node, this.home);
  }

  /** A node's text with other texts for some of the nodes in it. */
  spell(node: FormulaNode, parts: ReadonlyMap<FormulaNode, string> = new Map()): string {
    const inner = [...parts].flatMap(([{ kind, start, end }, text]) =>
      kind === "omitted" ? [] : { start: start - node.start, end: end - node.start, text },
    );
    return replaceSpans(this.formula.slice(node.start, node.end), inner);
  }

  versionsOf(node: FormulaNode): Versions {
    switch (node.kind) {
      case "number":
        return node.value === 0
          ? {
              ...only(this.spell(node)),
              rewrite: ({ intercept }) => (intercept === 0 ? this.spell(node) : String(intercept)),
            }
          : only(this.spell(node));
      case "cells":
      case "name":
      case "tableColumns":
        return this.ofReference(node);
      case "unary":
        return this.ofUnary(node);
      case "binary":
        return this.ofBinary(node);
      case "call":
        return rewriteCall(node, this);
      case "let":
        return this.ofLet(node);
      case "array":
        return only(this.spell(node));
      case "opaque":
        throw new CannotFollow("has a LAMBDA, or a name of another workbook");
      default:
        return { ...only(this.spell(node)), isInert: true };
    }
  }

  private ofReference(node: NodeOf<"cells" | "name" | "tableColumns">): Versions {
    const range = this.rangeOf(node);
    if (range) return only(this.spell(node), this.gainOf(range));
    if (node.kind === "cells" && (node.reference.sheets?.length ?? 1) > 1)
      throw new CannotFollow("reads a span of sheets");
    if (node.kind === "tableColumns")
      throw new CannotFollow("reads a part of an Excel table that StarTable does not follow");
    return only(this.spell(node), node.kind === "name" ? this.gainOfName(node) : UNCHANGED);
  }

  /** A name is not rewritten, so one that stands for a formula must stay right as it is. */
  private gainOfName(node: NodeOf<"name">): Gain {
    const [bound, defined] = [this.bound.get(node.name.toLowerCase()), this.resolver.definedName(node, this.home)];
    if (bound || !defined) return bound ?? UNCHANGED;
    const meaning = this.depth < DEEPEST_NAMES ? this.resolver.meaningOf(node, this.home) : undefined;
    const inner = new Rewriter(this.resolver, defined.formula, this.home, this.gainOf, this.depth + 1);
    const asItIs = meaning && inner.versionsOf(meaning).all.find(({ text }) => text === inner.spell(meaning));
    if (!asItIs) throw new CannotFollow(`reads the name ${defined.name}, whose own formula would have to change`);
    return asItIs;
  }

  private ofUnary(node: NodeOf<"unary">): Versions {
    const { operator, operand } = node;
    const inner = this.versionsOf(operand);
    if (operator === "#") return only(this.spell(node));
    const sign = { "-": -1, "%": 0.01 }[operator] ?? 1;
    const versions = inner.all.map(({ text, slope, intercept }) => ({
      text: this.spell(node, new Map([[operand, text]])),
      slope,
      intercept: sign * intercept,
    }));
    return { all: shortest(versions) };
  }

  private ofBinary(node: NodeOf<"binary">): Versions {
    const { operator, left, right } = node;
    if (isProduct(node)) return this.ofProduct(node);
    if (operator === "+" || operator === "-") return this.ofSum(node);
    if (operator === "^") return this.ofPower(node, left, right);
    const [a, b] = [this.versionsOf(left), this.versionsOf(right)];
    const spellWith = (gain: Gain): Version => ({
      ...UNCHANGED,
      text: this.spell(
        node,
        new Map([
          [left, textWith(a, gain)],
          [right, textWith(b, gain)],
        ]),
      ),
    });
    if (COMPARISONS.has(operator)) return { all: shortest(commonGains([a, b]).map(spellWith)) };
    if (operator === "&") return { all: [spellWith(UNCHANGED)], isInert: true };
    // Such as B5:INDEX(B5:B9,n), which lies in the column that both ends do.
    if (operator !== ":" || !isSameGain(a.all[0], b.all[0])) throw new CannotFollow("builds a range from other ranges");
    const ends = new Map([
      [left, a.all[0].text],
      [right, b.all[0].text],
    ]);
    return { ...only(this.spell(node, ends), a.all[0]), isRigid: true };
  }

  /** The versions of a factor or a base: a temperature first gets its old zero back. */
  proportional(node: FormulaNode): readonly Version[] {
    const versions = this.versionsOf(node);
    const plain = versions.all.filter(({ intercept }) => intercept === 0);
    return plain.length > 0 ? plain : [{ ...UNCHANGED, text: bracketed(textWith(versions, UNCHANGED)) }];
  }

  private ofProduct(node: FormulaNode): Versions {
    let ways = [{ slope: 1, parts: new Map<FormulaNode, string>(), length: 0 }];
    for (const { node: factor, power } of factorsOf(node)) {
      const versions = this.proportional(factor);
      ways = ways
        .flatMap(({ slope, parts, length }) =>
          versions.map(({ text, slope: own }) => ({
            slope: slope * own ** power,
            parts: new Map(parts).set(factor, text),
            length: length + text.length,
          })),
        )
        .sort((a, b) => a.length - b.length)
        .slice(0, 8);
    }
    const versions = ways.map(({ slope, parts }) => ({ text: this.spell(node, parts), slope, intercept: 0 }));
    const cancelled = versions.flatMap(({ text, slope }) => {
      const shorter = convertedText(text, 1 / slope);
      return shorter.length < text.length ? { ...UNCHANGED, text: shorter } : [];
    });
    return { all: shortest([...versions, ...cancelled]) };
  }

  private ofSum(node: NodeOf<"binary">): Versions {
    const terms = termsOf(node, 1, true).map((term) => ({ ...term, versions: this.versionsOf(term.node) }));
    const spellWith = (slope: number): Version => {
      let intercept = 0;
      const parts = terms.map(({ node: term, sign, versions }): [FormulaNode, string] => {
        const [own] = versions.all;
        const gain = { slope, intercept: (own.intercept * slope) / own.slope };
        intercept += sign * gain.intercept;
        return [term, textWith(versions, gain)];
      });
      return { text: this.spell(node, new Map(parts)), slope, intercept };
    };
    const slopes = commonGains(terms.map(({ versions }) => ({ ...versions, isRigid: false }))).map(
      ({ slope }) => slope,
    );
    return { all: shortest(slopes.map(spellWith)) };
  }

  ofPower(node: FormulaNode, base: FormulaNode, exponent: FormulaNode): Versions {
    const power = typedNumber(exponent);
    // In (L*1000)^4 the factor may cancel against one outside.
    const bases = this.proportional(base).flatMap((version) => {
      const bare = withoutPowerOfTen(version.text);
      return bare ? [version, { ...version, text: bare.text, slope: version.slope / bare.factor }] : version;
    });
    if (power !== undefined)
      return {
        all: shortest(
          bases.map(({ text, slope }) => ({
            text: this.spell(node, new Map([[base, text]])),
            slope: slope ** power,
            intercept: 0,
          })),
        ),
      };
    const asItWas = (part: FormulaNode): [FormulaNode, string] => {
      const text = textWith(this.versionsOf(part), UNCHANGED);
      return [part, text === this.spell(part) || node.kind === "call" ? text : bracketed(text)];
    };
    return only(this.spell(node, new Map([base, exponent].map(asItWas))));
  }

  private ofLet(node: NodeOf<"let">): Versions {
    const parts = new Map<FormulaNode, string>();
    for (const { name, value } of node.bindings) {
      const [version] = this.versionsOf(value).all;
      parts.set(value, version.text);
      this.bound.set(name.toLowerCase(), version);
    }
    const body = this.versionsOf(node.body);
    const around = (text: string): string => this.spell(node, new Map(parts).set(node.body, text));
    const all = shortest(body.all.map((version) => ({ ...version, text: around(version.text) })));
    return { ...body, all, rewrite: (gain) => around(textWith(body, gain)) };
  }
}

function termsOf(node: FormulaNode, sign: number, isWhole = false): { node: FormulaNode; sign: number }[] {
  const isSum =
    node.kind === "binary" && (node.operator === "+" || node.operator === "-") && (isWhole || !node.isBracketed);
  return isSum
    ? [...termsOf(node.left, sign), ...termsOf(node.right, node.operator === "-" ? -sign : sign)]
    : [{ node, sign }];
}

/** The value of `2`, `-0.5` or `(1/3)`. */
function typedNumber(node: FormulaNode): number | undefined {
  if (node.kind === "number") return node.value;
  const [a, b] = childrenOf(node).map(typedNumber);
  if (a === undefined || !("operator" in node)) return undefined;
  if (node.kind === "unary") return node.operator === "-" ? -a : undefined;
  return node.operator === "/" && b ? a / b : undefined;
}
