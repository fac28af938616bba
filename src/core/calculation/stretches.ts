import { cellCount } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { nodesIn } from "../syntax/formula-tree.js";
import { copiedReference, isRelative } from "../syntax/references.js";
import { columnPartsIn, type Resolver } from "./resolver.js";
import type { Run } from "./runs.js";

/** Cells of a run, counted from 0, both ends included. */
interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** The stretches of a run in which each reference stays in one column, so that one cell speaks for all. */
export function uniformStretches(resolver: Resolver, sheet: Sheet, { area, formula }: Run): Stretch[] {
  const rows = cellCount(area);
  const tree = rows > 1 ? resolver.treeOf(formula) : undefined;
  const moving = (tree ? nodesIn(tree) : []).flatMap((node) => {
    const range =
      node.kind === "cells" && isRelative(node.reference) ? resolver.rangeOf(node, { sheet, cell: area }) : undefined;
    return range && node.kind === "cells" ? { target: range.sheet, reference: node.reference } : [];
  });
  const columnsReadAt = (offset: number): string =>
    moving
      .map(({ target, reference }) => {
        const read = (area.rows > 1 ? copiedReference(reference, offset, 0) : copiedReference(reference, 0, offset))
          .area;
        return columnPartsIn({ sheet: target, area: read }).map(({ block, index }) => `${block.row}.${index}`);
      })
      .join(";");
  const split = (from: number, to: number): Stretch[] => {
    if (from === to || columnsReadAt(from) === columnsReadAt(to)) return [{ from, to }];
    const middle = (from + to) >> 1;
    const [above, below] = [split(from, middle), split(middle + 1, to)];
    const [last, next] = [above.at(-1), below[0]];
    const joins = last && next && columnsReadAt(last.from) === columnsReadAt(next.from);
    return joins ? [...above.slice(0, -1), { from: last.from, to: next.to }, ...below.slice(1)] : [...above, ...below];
  };
  return split(0, rows - 1);
}
