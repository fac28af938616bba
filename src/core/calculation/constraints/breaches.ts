import type { Limit, Order } from "../../model/constraint.js";
import { epochMilliseconds, hasOffset, shortDate } from "../../model/date-time.js";
import type { Column, Value } from "../../model/table.js";
import { isGiven } from "../../templates/match.js";
import { compareNumbers } from "../quantities/evaluate-term.js";
import type { Target } from "./bind.js";

// Which rows break a constraint. Missing values pass, and these loops may run over a million cells.

const compareValues = (a: Value, b: Value): number =>
  typeof a === "string" && typeof b === "string"
    ? a.localeCompare(b, "en", { numeric: true })
    : compareNumbers(Number(a), Number(b));

/** A time with an offset stands for its instant, in UTC. */
const asInstant = (time: string): string =>
  hasOffset(time)
    ? new Date(epochMilliseconds(time))
        .toISOString()
        .replace("T", " ")
        .replace(/(?:\.000)?Z$/, "")
    : time;

function comparableValues({ type, values }: Column): ArrayLike<Value> {
  return type === "datetime" ? values.map((value) => value && asInstant(value)) : values;
}

/** A day that is given without a time counts whole. */
function compareTimes(value: string, bound: string): number {
  const limit = shortDate(asInstant(bound));
  const time = value.slice(0, limit.length === 10 && !hasOffset(bound) ? 10 : undefined);
  return Number(shortDate(time) > limit) - Number(shortDate(time) < limit);
}

export function rowsPastLimit(column: Column, property: Limit["property"], bound: number | string): number[] {
  const values = comparableValues(column);
  const [side, isExclusive] = [property.endsWith("minimum") ? -1 : 1, property.startsWith("exclusive")];
  const rows: number[] = [];
  // Nearly every number is well inside, and one comparison shows it.
  const clear = typeof bound === "number" ? side * bound - Math.abs(bound) * 1e-11 : -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? null;
    if ((typeof value === "number" && side * value < clear) || !isGiven(value)) continue;
    const past = side * (typeof bound === "string" ? compareTimes(String(value), bound) : compareValues(value, bound));
    if (past > 0 || (isExclusive && past === 0)) rows.push(row);
  }
  return rows;
}

/** The same for values that differ only by binary noise. */
export function identityOf(value: Value): Value {
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(13)) : value;
}

export interface Repeat {
  readonly row: number;
  readonly first: number;
}

export function repeatsIn(columns: readonly Column[]): Repeat[] {
  const all = columns.map(comparableValues);
  const [only, other] = all;
  const keyAt = (row: number): Value => {
    if (!other) return identityOf(only?.[row] ?? null);
    const values = all.map((each) => each[row] ?? null);
    return values.every(isGiven) ? JSON.stringify(values.map(identityOf)) : null;
  };
  const firsts = new Map<Value, number>();
  const repeats: Repeat[] = [];
  for (let row = 0; row < (only?.length ?? 0); row++) {
    const key = keyAt(row);
    const first = firsts.get(key);
    if (first !== undefined) repeats.push({ row, first });
    else if (isGiven(key)) firsts.set(key, row);
  }
  return repeats;
}

/** The values that a column may refer to, as its own would be. */
export function referableValues({ type }: Column, targets: readonly Target[]): Set<Value> {
  const known = new Set<Value>();
  for (const { column, linear } of targets)
    for (const value of column.values) {
      if (!isGiven(value)) continue;
      if (type === column.type) known.add(identityOf(typeof value === "number" ? linear.apply(value) : value));
      else known.add(type === "number" ? identityOf(Number(value)) : String(value));
    }
  return known;
}

/** The fewest rows without which the rest are in order. Of two that tie, the later is blamed. */
export function rowsOutOfOrder(column: Column, order: Order): number[] {
  const values = comparableValues(column);
  const direction = order === "increasing" || order === "non-decreasing" ? 1 : -1;
  const least = order.startsWith("non-") ? 0 : Number.MIN_VALUE;
  const step = (from: number, to: number): number =>
    direction * compareValues(values[to] ?? null, values[from] ?? null);
  // For each length, the row that ends the best run of that length so far.
  const ends: number[] = [];
  const before = new Int32Array(values.length);
  const given: number[] = [];
  let last = -1;
  for (let row = 0; row < values.length; row++) {
    if (!isGiven(values[row])) continue;
    given.push(row);
    let [low, high] = [0, ends.length];
    if (high > 0 && step(ends[high - 1]!, row) >= least) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (step(ends[middle]!, row) >= least) low = middle + 1;
      else high = middle;
    }
    if (low < ends.length && step(ends[low]!, row) === 0) continue;
    before[row] = ends[low - 1] ?? -1;
    if (low === ends.length) last = row;
    ends[low] = row;
  }
  if (ends.length === given.length) return [];
  const kept = new Set<number>();
  for (let row = last; row >= 0; row = before[row]!) kept.add(row);
  return given.filter((row) => !kept.has(row));
}
