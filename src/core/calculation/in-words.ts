import { addressOf, cellCount } from "../model/address.js";
import { cellOf } from "../model/layout.js";
import { rowCount } from "../model/table.js";
import { tokensOf, type Span } from "../syntax/formula-parser.js";
import { nodesIn, readsCells, type FormulaNode } from "../syntax/formula-tree.js";
import { partsOfOneTable } from "./reads.js";
import { columnPartAt, type Home, type Resolver, type SheetRange } from "./resolver.js";
import { placeName } from "./sites.js";

/** A stretch of a formula as in a hand calculation. One that stands for cells says which. */
export interface Word {
  readonly text: string;
  readonly range?: SheetRange;
  /** A power follows, so a value with a unit would need brackets. */
  readonly isBase?: boolean;
  /** Where it starts in a formula, if it is one of its references, numbers or operators. */
  readonly start?: number;
}

export const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "*": " × ",
    "+": " + ",
    "-": " − ",
    "=": " = ",
    "<": " < ",
    ">": " > ",
    "<=": " ≤ ",
    ">=": " ≥ ",
    "<>": " ≠ ",
    ",": ", ",
    "&": " & ",
  }),
);
export const POWERS: ReadonlyMap<string, string> = new Map(Object.entries({ 2: "²", 3: "³", 4: "⁴" }));

/** A formula, or a part of one, with names in place of addresses. */
export function inWords(resolver: Resolver, formula: string, home: Home, part?: Span): Word[] {
  const tree = resolver.treeOf(formula);
  if (!tree) return [{ text: formula.slice(1) }];
  const { start, end } = part ?? tree;
  const nodes = nodesIn(tree);
  const reads = nodes.filter(readsCells);
  const signs = new Set(nodes.flatMap((node) => (node.kind === "unary" ? tokenStart(formula, node) : [])));
  const tokens = tokensOf(formula).filter(
    (token) => token.start >= start && token.end <= end && token.text.trim() !== "",
  );
  const words: Word[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [token, next, third] = [tokens[at], tokens[at + 1], tokens[at + 2]];
    if (!token) break;
    const read =
      token.type === "operator" ? undefined : reads.find((node) => node.start <= token.start && token.end <= node.end);
    const range = read && resolver.rangeOf(read, home);
    const power = token.text === "^" ? POWERS.get(next?.text ?? "") : undefined;
    if (range)
      words.push({
        text: read.kind === "name" ? read.name : nameOf(range, home),
        range,
        start: token.start,
        isBase: next?.text === "^",
      });
    else if (token.text.toUpperCase() === "PI" && next?.text === "(" && third?.text === ")") {
      words.push({ text: "π" });
      at += 2;
    } else if (power) {
      words.push({ text: power });
      at++;
    } else if (token.type !== "operator") words.push({ text: token.text, start: token.start });
    else
      words.push({
        text: signs.has(token.start) ? token.text.replace("-", "−") : (SIGNS.get(token.text) ?? token.text),
        start: token.start,
      });
  }
  return words;
}

function tokenStart(formula: string, { start }: FormulaNode): number {
  return start + formula.slice(start).search(/[^(\s]/);
}

/** `D` in its own table and row, `design.cover` elsewhere, and the address where it is no column's. */
export function nameOf(range: SheetRange, home: Home): string {
  const parts = partsOfOneTable(range);
  const [part] = parts;
  if (!part) return placeName(range.sheet.grid.name, range.area, home.sheet.grid.name);
  const { block, column, index, row, rows } = part;
  const own = columnPartAt(home.sheet, home.cell);
  const isWhole = rows === rowCount(block.table);
  if (parts.length > 1) return isWhole && rows > 1 ? block.table.name : `${block.table.name}[${addressOf(range.area)}]`;
  const name = own?.block === block ? column.name : `${block.table.name}.${column.name}`;
  if (isWhole) return name;
  const offset = own?.block === block && cellCount(range.area) === 1 ? row - own.row : NaN;
  if (offset === 0) return name;
  if (Math.abs(offset) === 1) return `${offset < 0 ? "previous" : "next"}(${name})`;
  return `${name}[${addressOf(rows === 1 ? cellOf(block, index, row) : range.area)}]`;
}

export function textOf(words: readonly Word[]): string {
  return words.map(({ text }) => text).join("");
}
