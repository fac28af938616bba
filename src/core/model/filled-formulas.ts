import { getOrInsert } from "../support/get-or-insert.js";
import { keyOf, positionOfKey, type Position } from "./address.js";

/** One formula, filled down a column from a cell. */
export interface Fill extends Position {
  readonly rows: number;
  readonly copyTo: (cell: Position) => string;
}

/** A sheet's formulas by `keyOf` their cell, of which those in long fills are spelt out only when asked for. */
export class FilledFormulas implements ReadonlyMap<number, string> {
  readonly size: number;
  /** By column, from the top down. */
  private readonly fills = new Map<number, Fill[]>();

  /** No cell may be given twice. */
  constructor(
    private readonly others: ReadonlyMap<number, string>,
    fills: readonly Fill[],
  ) {
    this.size = fills.reduce((sum, { rows }) => sum + rows, others.size);
    for (const fill of fills.toSorted((a, b) => a.row - b.row))
      getOrInsert(this.fills, fill.column, () => []).push(fill);
  }

  fillAt({ row, column }: Position): Fill | undefined {
    const fills = this.fills.get(column) ?? [];
    let [low, high] = [0, fills.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (fills[middle]!.row + fills[middle]!.rows <= row) low = middle + 1;
      else high = middle;
    }
    return low < fills.length && fills[low]!.row <= row ? fills[low] : undefined;
  }

  get(key: number): string | undefined {
    const cell = positionOfKey(key);
    return this.others.get(key) ?? this.fillAt(cell)?.copyTo(cell);
  }

  has(key: number): boolean {
    return this.others.has(key) || this.fillAt(positionOfKey(key)) !== undefined;
  }

  *keys(): MapIterator<number> {
    yield* this.others.keys();
    for (const { row, column, rows } of [...this.fills.values()].flat())
      for (let down = 0; down < rows; down++) yield keyOf({ row: row + down, column });
  }

  *entries(): MapIterator<[number, string]> {
    for (const key of this.keys()) yield [key, this.get(key) ?? ""];
  }

  *values(): MapIterator<string> {
    for (const [, formula] of this) yield formula;
  }

  [Symbol.iterator](): MapIterator<[number, string]> {
    return this.entries();
  }

  forEach(visit: (formula: string, key: number, all: this) => void): void {
    for (const [key, formula] of this) visit(formula, key, this);
  }
}
