import { DataError } from "../model/errors.js";
import { rowCount, type Column, type Table, type Value } from "../model/table.js";
import { readValue } from "../read/read-value.js";
import { ITEMS_A_PAUSE, type Pausable } from "../support/pausable.js";
import { quote } from "../text/wording.js";
import { requireColumn } from "./columns.js";
import { compareRanks, rankOf, type SortKey } from "./order.js";

/** A column's value must lie from `from` to `to`, both included. An end that is not given is open; null finds missing values. */
export interface Criterion {
  readonly column: string;
  readonly from?: Value;
  readonly to?: Value;
}

/**
 * The rows that meet every criterion, in order. Text matches as it sorts, case aside.
 * `sortedBy` promises the table's order, and lets a binary search stand in for looking at every row.
 */
export function* findRows(
  table: Table,
  criteria: readonly Criterion[],
  sortedBy: readonly SortKey[] = [],
): Pausable<number[]> {
  const tests = criteria.map(({ column: name, from, to }) => {
    const column = requireColumn(table, name);
    const { values, type } = column;
    const [low, high] = [from, to].map((end) => rankOf(asValueOf(column, end), type));
    const wantsMissing = (from !== undefined || to !== undefined) && low === undefined && high === undefined;
    /** Below 0 if the row sorts before the range, above 0 if after. */
    const side = (row: number, descending = false): number => {
      const rank = rankOf(values[row], type);
      if (rank === undefined || wantsMissing) return Number(rank === undefined) - Number(wantsMissing);
      const isBelow = low !== undefined && compareRanks(rank, low) < 0;
      const outside = isBelow ? -1 : Number(high !== undefined && compareRanks(rank, high) > 0);
      return descending ? -outside : outside;
    };
    return { name, side, isExact: wantsMissing || (low !== undefined && low === high) };
  });

  let [start, end] = [0, rowCount(table)];
  for (const { column, descending } of sortedBy) {
    const test = tests.find(({ name }) => name === column);
    if (!test) break;
    start = firstWhere(start, end, (row) => test.side(row, descending) >= 0);
    end = firstWhere(start, end, (row) => test.side(row, descending) > 0);
    // Within a range of values the next key is no longer in order.
    if (!test.isExact) break;
  }
  const rows: number[] = [];
  for (let row = start; row < end; row++) {
    if (tests.every(({ side }) => side(row) === 0)) rows.push(row);
    if (row % ITEMS_A_PAUSE === 0) yield row / end;
  }
  return rows;
}

/** The first index that passes a test which, once passed, stays so. */
export function firstWhere(start: number, end: number, passes: (index: number) => boolean): number {
  let [low, high] = [start, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** So that `2031-03-05` finds that midnight, and text never meets a number. */
export function asValueOf({ name, unit }: Pick<Column, "name" | "unit">, given: Value | undefined): Value | undefined {
  if (given === undefined || given === null) return given;
  const { value, rule } = readValue(given, unit, { typed: false });
  if (value === null && rule && rule !== "missing-onoff")
    throw new DataError(`${quote(String(given))} cannot be a value of ${quote(name)}, whose unit is ${unit}.`);
  return value;
}
