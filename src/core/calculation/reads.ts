import type { Position } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { nodesIn, readsCells, type FormulaNode } from "../syntax/formula-tree.js";
import { copiedReference, type Reference } from "../syntax/references.js";
import { columnPartsIn, type ColumnPart, type Resolver, type SheetRange } from "./resolver.js";

/** One reference, name or Excel-table column in a formula, and the cells that it means there. */
export interface Read {
  readonly node: FormulaNode;
  readonly range: SheetRange;
  /** Where it is written as an address. */
  readonly reference?: Reference;
}

export function readsOf(resolver: Resolver, formula: string, sheet: Sheet, cell: Position): Read[] {
  const tree = resolver.treeOf(formula);
  return (tree ? nodesIn(tree) : []).filter(readsCells).flatMap((node) => {
    const range = resolver.rangeOf(node, { sheet, cell });
    return range ? { node, range, reference: node.kind === "cells" ? node.reference : undefined } : [];
  });
}

/** What it reads once its formula is copied from one cell to another. */
export function rangeWhenCopied({ range, reference }: Read, from: Position, to: Position): SheetRange {
  if (!reference) return range;
  return { sheet: range.sheet, area: copiedReference(reference, to.row - from.row, to.column - from.column).area };
}

/** The columns in a range, if they are all of one table. */
export function partsOfOneTable(range: SheetRange): ColumnPart[] {
  const parts = columnPartsIn(range);
  return parts.every(({ block }) => block === parts[0]?.block) ? parts : [];
}

/** How many of a reference's two ends move as its formula is filled down, or across. */
export function movingEnds(reference: Reference | undefined, isAcross: boolean): number {
  if (!reference) return 0;
  const { top, bottom, left, right } = reference.fixed;
  return isAcross ? Number(!left) + Number(!right) : Number(!top) + Number(!bottom);
}

export function isSameColumn(a: ColumnPart | undefined, b: ColumnPart | undefined): boolean {
  return a?.block === b?.block && a?.index === b?.index;
}
