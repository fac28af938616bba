import { firstWhere } from "./find.js";

export interface BothSides<T> {
  readonly before: T;
  readonly after: T;
}

/** The rows of two tables, as far as aligning needs to know them. */
export interface Sides {
  readonly lengths: BothSides<number>;
  /** Hashes for the old and the new rows: first of whole rows, then of each column. */
  readonly hashes: readonly (() => BothSides<Int32Array>)[];
  /** The share of cells that agree. */
  readonly likeness: (oldRow: number, newRow: number) => number;
}

type Span = readonly [start: number, end: number];

/** Stretches up to this many pairs of rows are compared pair by pair. */
const MOST_PAIRS = 2500;
/** Bounds the passes over the rows, which keeps the whole within n log n. */
const DEEPEST = 12;
const LEAST_LIKENESS = 0.3;
const [UNSEEN, REPEATED] = [-1, -2];

/**
 * For each old row the new row that it became, or -1. Order is kept, so one inserted row shifts nothing.
 * It is patience diff: rows that occur once on each side are anchors, and the stretches between are aligned in turn.
 */
export function alignRows({ lengths, hashes, likeness }: Sides): Int32Array {
  const partners = new Int32Array(lengths.before).fill(-1);
  const cache: BothSides<Int32Array>[] = [];
  const hashesOf = (index: number): BothSides<Int32Array> => (cache[index] ??= hashes[index]!());

  const align = ([oldStart, oldEnd]: Span, [newStart, newEnd]: Span, depth: number): void => {
    const { before, after } = hashesOf(0);
    while (oldStart < oldEnd && newStart < newEnd && before[oldStart] === after[newStart])
      partners[oldStart++] = newStart++;
    while (oldStart < oldEnd && newStart < newEnd && before[oldEnd - 1] === after[newEnd - 1])
      partners[--oldEnd] = --newEnd;
    const olds: Span = [oldStart, oldEnd];
    const news: Span = [newStart, newEnd];
    const pairs = (oldEnd - oldStart) * (newEnd - newStart);
    if (pairs === 0) return;
    if (pairs <= MOST_PAIRS) return alignByLikeness(olds, news, likeness, partners);

    // If every row changed, as when a column was recalculated, another column can still tell which row is which.
    for (let by = 0; by < hashes.length && depth < DEEPEST; by++) {
      const twins = twinsOf(hashesOf(by), olds, news);
      const twinOf = (oldRow: number): number => twins[oldRow - olds[0]]!;
      const anchors = anchorsOf(twins, olds[0]).filter(
        (oldRow) => by === 0 || likeness(oldRow, twinOf(oldRow)) >= LEAST_LIKENESS,
      );
      if (anchors.length === 0) continue;
      for (const oldRow of anchors) {
        const newRow = twinOf(oldRow);
        if (oldStart < oldRow) align([oldStart, oldRow], [newStart, newRow], depth + 1);
        partners[oldRow] = newRow;
        [oldStart, newStart] = [oldRow + 1, newRow + 1];
      }
      return align([oldStart, oldEnd], [newStart, newEnd], depth + 1);
    }
    while (oldStart < oldEnd && newStart < newEnd) partners[oldStart++] = newStart++;
  };
  align([0, lengths.before], [0, lengths.after], 0);
  return partners;
}

/** The old rows of the longest run, in order on both sides, among those that have a twin. */
function anchorsOf(twins: Int32Array, oldStart: number): number[] {
  const ends: number[] = [];
  const previous = twins.map((twin, index) => {
    if (twin < 0) return -1;
    // Most rows have not moved, and only lengthen the run.
    const from = twins[ends.at(-1) ?? index]! < twin ? ends.length : 0;
    const length = firstWhere(from, ends.length, (at) => twins[ends[at]!]! > twin);
    ends[length] = index;
    return ends[length - 1] ?? -1;
  });
  const run: number[] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]!) run.push(oldStart + index);
  return run.reverse();
}

/** For each old row of a stretch, the new row with its hash if that occurs once on each side. Else it is negative. */
function twinsOf({ before, after }: BothSides<Int32Array>, olds: Span, news: Span): Int32Array {
  // An open hash table of triples: a hash, and its row on each side. A `Map` of a million is several times slower.
  const size = 2 ** Math.ceil(Math.log2(2 * (olds[1] - olds[0])));
  const slots = new Int32Array(3 * size).fill(UNSEEN);
  const slotOf = (hash: number): number => {
    let place = hash & (size - 1);
    while (slots[3 * place + 1] !== UNSEEN && slots[3 * place] !== hash) place = (place + 1) & (size - 1);
    return 3 * place;
  };
  const note = (at: number, row: number): void => void (slots[at] = slots[at] === UNSEEN ? row : REPEATED);
  const oldSlots = before.slice(...olds).map((hash, index) => {
    const slot = slotOf(hash);
    slots[slot] = hash;
    note(slot + 1, index);
    return slot;
  });
  for (let row = news[0]; row < news[1]; row++) note(slotOf(after[row]!) + 2, row);
  return oldSlots.map((slot) => (slots[slot + 1] === REPEATED ? REPEATED : slots[slot + 2]!));
}

/** Pairs rows, in order, so that the most cells agree. */
function alignByLikeness(
  [oldStart, oldEnd]: Span,
  [newStart, newEnd]: Span,
  likeness: Sides["likeness"],
  partners: Int32Array,
): void {
  const [rows, columns] = [oldEnd - oldStart, newEnd - newStart];
  const best = new Float64Array((rows + 1) * (columns + 1));
  const at = (row: number, column: number): number => best[row * (columns + 1) + column]!;
  // Between stretches of one length, rows that share nothing were still most likely overwritten in place.
  const gain = (row: number, column: number): number => {
    const share = likeness(oldStart + row, newStart + column);
    if (share >= LEAST_LIKENESS) return share;
    return rows === columns && row === column ? 1e-6 : -1;
  };
  for (let row = rows - 1; row >= 0; row--)
    for (let column = columns - 1; column >= 0; column--)
      best[row * (columns + 1) + column] = Math.max(
        at(row + 1, column),
        at(row, column + 1),
        at(row + 1, column + 1) + gain(row, column),
      );
  for (let [row, column] = [0, 0]; row < rows && column < columns;) {
    if (at(row, column) === at(row + 1, column + 1) + gain(row, column))
      partners[oldStart + row++] = newStart + column++;
    else if (at(row, column) === at(row + 1, column)) row++;
    else column++;
  }
}
