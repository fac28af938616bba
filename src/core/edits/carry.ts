import { groupBy } from "../support/group-by.js";
import { eachOf, flatMapOf, type Pausable } from "../support/pausable.js";
import { keyOf, type Area, type Position } from "../model/address.js";
import { coverCells } from "../model/cover.js";
import { bySheet, editsOf, type CarryEdit, type Edit, type Hop } from "./plan.js";
import { shifted } from "./shifts.js";

/** The carries that let notes and threaded comments follow a plan's moved cells. */
export function carriesOf(edits: readonly Edit[]): Pausable<CarryEdit[]> {
  const shifts = bySheet(editsOf(edits, "insert", "delete"));
  return flatMapOf(bySheet(editsOf(edits, "cell").filter(({ isMoved }) => isMoved)), function* ([sheet, moved]) {
    const hops: Hop[] = [];
    yield* eachOf(moved, ({ row, column, looksOf }) => {
      const [from, to] = [looksOf && shifted(looksOf, shifts.get(sheet) ?? []), { row, column }];
      if (from && keyOf(from) !== keyOf(to)) hops.push({ from, to });
    });
    return hops.length > 0 ? [{ kind: "carry" as const, sheet, hops: yield* closed(hops), isFirst: false }] : [];
  });
}

/** An empty cell that is moved onto may have a note too. It goes to the cell that was vacated for it. */
function* closed(hops: readonly Hop[]): Pausable<Hop[]> {
  const [next, targets] = [new Map<number, Position>(), new Set<number>()];
  yield* eachOf(hops, ({ from, to }) => {
    next.set(keyOf(from), to);
    targets.add(keyOf(to));
  });
  const endOf = (start: Position): Position => {
    let end = start;
    for (let cell = next.get(keyOf(end)); cell; cell = next.get(keyOf(end))) end = cell;
    return end;
  };
  const all = [...hops];
  yield* eachOf(hops, ({ from }) => {
    if (!targets.has(keyOf(from))) all.push({ from: endOf(from), to: from });
  });
  return all;
}

export function carriedBack(carry: CarryEdit): CarryEdit {
  return { ...carry, hops: carry.hops.map(({ from, to }) => ({ from: to, to: from })), isFirst: !carry.isFirst };
}

/** Joins neighbours that go the same way. */
export function inBlocks(hops: readonly Hop[]): { readonly from: Area; readonly to: Area }[] {
  const alike = groupBy(hops, ({ from, to }) => `${to.row - from.row} ${to.column - from.column}`);
  return [...alike.values()].flatMap((same) => {
    const { from: start, to: end } = same[0];
    return coverCells(same.map(({ from }) => from)).map((from) => ({
      from,
      to: { ...from, row: from.row + end.row - start.row, column: from.column + end.column - start.column },
    }));
  });
}
