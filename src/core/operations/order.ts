import { epochMilliseconds } from "../model/date-time.js";
import { rowCount, type Column, type ColumnType, type Table, type Value } from "../model/table.js";
import { asStage, eachOf, stagesOf, type Pausable } from "../support/pausable.js";
import { sortInSteps } from "../support/sort.js";
import { requireColumn, isAbsent } from "./columns.js";

export interface SortKey {
  readonly column: string;
  readonly descending?: boolean;
}

/** What a value sorts by. Missing values have none. */
export type Rank = number | string | undefined;

/**
 * Text that sorts by its code units as people count: `P2` before `P10`, case aside. It asks no locale,
 * so it is the same on every machine. A number's length goes before it, and leading zeros only break ties.
 */
function naturalKey(text: string): string {
  let zeros = "";
  const key = text
    .normalize("NFD")
    .toLowerCase()
    .replace(/\d+/g, (digits) => {
      const bare = digits.startsWith("0") ? digits.replace(/^0+/, "") : digits;
      zeros += String.fromCharCode(digits.length - bare.length);
      return `0${String.fromCharCode(bare.length)}${bare}`;
    });
  return `${key}\0${zeros}`;
}

export function rankOf(value: Value | undefined, type: ColumnType): Rank {
  if (value === undefined || isAbsent(value) || Number.isNaN(value)) return undefined;
  if (typeof value !== "string") return Number(value);
  // The fraction keeps what is finer than a millisecond.
  return type === "datetime"
    ? `${epochMilliseconds(value) + 2e15}${/\.\d{3}(\d*)/.exec(value)?.[1] ?? ""}`
    : naturalKey(value);
}

/** Missing values come last, whichever the direction. */
export function compareRanks(a: Rank, b: Rank, descending = false): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  return a < b !== descending ? -1 : 1;
}

function* ranksOf({ values, type }: Column): Pausable<Rank[]> {
  const ranks: Rank[] = [];
  yield* eachOf(values as ArrayLike<Value>, (value) => ranks.push(rankOf(value, type)));
  return ranks;
}

/** The table's rows in sorted order. Rows that tie keep theirs. */
export function* sortedRows(table: Table, keys: readonly SortKey[]): Pausable<number[]> {
  function* rank({ column, descending }: SortKey) {
    return { ranks: yield* ranksOf(requireColumn(table, column)), descending };
  }
  const ranked = yield* asStage(stagesOf(keys, rank), 0, 0.5);
  return yield* sortInSteps(allRows(table), (a, b) => {
    for (const { ranks, descending } of ranked) {
      const order = compareRanks(ranks[a], ranks[b], descending);
      if (order !== 0) return order;
    }
    return 0;
  });
}

export function allRows(table: Table): number[] {
  return Array.from({ length: rowCount(table) }, (_, row) => row);
}
