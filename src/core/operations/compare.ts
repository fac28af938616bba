import { columnAt, rowCount, type Column, type Table } from "../model/table.js";
import { groupBy } from "../support/group-by.js";
import { asStage, atOnce, eachOf, type Pausable } from "../support/pausable.js";
import { withoutNoise } from "../units/linear.js";
import type { Units } from "../units/units.js";
import { alignRows, type BothSides } from "./align.js";
import { hashRows, identityOf } from "./hash.js";
import { KeyIndex } from "./keys.js";

/** Where a change is, on one side. What it does not concern is left out: a whole column has no row. */
export interface Spot {
  readonly table: Table;
  readonly column?: number;
  readonly row?: number;
  /** How many rows from `row` on, where one change covers several. */
  readonly rows?: number;
  /** The first cell's formula, in a change of formulas. A typed value has none. */
  readonly formula?: string;
}

/** Without `before` it was added, and without `after` removed. */
export type Change = (
  | BothSides<Spot>
  | { readonly before: Spot; readonly after?: undefined }
  | { readonly before?: undefined; readonly after: Spot }
) & {
  readonly kind: "table" | "destinations" | "column" | "unit" | "row" | "cell" | "formula";

  /** For a row or column that was removed: the table as it is now. */
  readonly now?: Table;
};

export interface CompareOptions {
  /** The columns that identify a row, in the tables that have them all. Other tables' rows are aligned. */
  readonly keys?: readonly string[];
  /** Numbers that differ by at most this share of the larger are equal. */
  readonly tolerance?: number;
}

/** What became of one table. */
export interface Comparison {
  readonly changes: Change[];
  /** Unless it was added or removed. `newRows` has each old row's place now, or -1. */
  readonly match?: BothSides<Table> & { readonly newRows: Int32Array };
}

/** What a conversion's last digits can differ by. */
const NOISE = 1e-13;

/** Tables match by name; those of one name by their destinations, and then in order. */
export function* compareBundles(
  olds: readonly Table[],
  news: readonly Table[],
  units: Units,
  options: CompareOptions,
  keyOfTable: (table: Table) => readonly string[] | undefined = () => undefined,
): Pausable<Comparison[]> {
  const partners = new Map<Table, Table>();
  const free = new Set(olds);
  for (const keyOf of [
    ({ name, destinations }: Table) => `${destinationsOf({ destinations })}\n${name}`,
    ({ name }: Table) => name,
  ]) {
    const waiting = groupBy([...free].reverse(), keyOf);
    for (const table of news) {
      const partner = partners.has(table) ? undefined : waiting.get(keyOf(table))?.pop();
      if (partner && free.delete(partner)) partners.set(table, partner);
    }
  }
  const compared: Comparison[] = [];
  for (const [index, table] of news.entries()) {
    const partner = partners.get(table);
    const keys = options.keys?.length ? options.keys : keyOfTable(table);
    const steps = partner && comparePair(partner, table, units, { ...options, keys });
    compared.push(
      steps
        ? yield* asStage(steps, index / news.length, (index + 1) / news.length)
        : { changes: [{ kind: "table", after: { table } }] },
    );
  }
  return [...compared, ...[...free].map((table): Comparison => ({ changes: [{ kind: "table", before: { table } }] }))];
}

const destinationsOf = ({ destinations }: Pick<Table, "destinations">): string => [...destinations].sort().join(" ");

/** A column that both sides have, with the old values in the new unit. */
interface Pair {
  readonly indexes: BothSides<number>;
  readonly columns: BothSides<Column>;
}

export function compareTables(old: Table, now: Table, units: Units, options: CompareOptions): Change[] {
  return atOnce(comparePair(old, now, units, options)).changes;
}

export function* comparePair(
  old: Table,
  now: Table,
  units: Units,
  { keys = [], tolerance = 0 }: CompareOptions,
): Pausable<Comparison> {
  const changes: Change[] =
    destinationsOf(old) === destinationsOf(now)
      ? []
      : [{ kind: "destinations", before: { table: old }, after: { table: now } }];
  const oldIndexes = new Map(old.columns.map(({ name }, index) => [name, index]));
  const pairs = now.columns.flatMap((column, index): Pair[] => {
    const oldIndex = oldIndexes.get(column.name);
    const [before, after] = [
      { table: old, column: oldIndex },
      { table: now, column: index },
    ];
    if (oldIndex === undefined) return (changes.push({ kind: "column", after }), []);
    oldIndexes.delete(column.name);
    const converted = inUnit(columnAt(old, oldIndex), column.unit, units);
    if (!converted) changes.push({ kind: "unit", before, after });
    return [
      {
        indexes: { before: oldIndex, after: index },
        columns: { before: converted ?? columnAt(old, oldIndex), after: column },
      },
    ];
  });
  for (const column of oldIndexes.values()) changes.push({ kind: "column", before: { table: old, column }, now });

  const agree = ({ columns }: Pair, oldRow: number, newRow: number): boolean => {
    const [x, y] = [identityOf(columns.before, oldRow), identityOf(columns.after, newRow)];
    return (
      x === y ||
      (typeof x === "number" &&
        typeof y === "number" &&
        Math.abs(x - y) <= Math.max(tolerance, NOISE) * Math.max(Math.abs(x), Math.abs(y)))
    );
  };
  const side = (some: readonly Pair[], which: keyof BothSides<Column>): Column[] =>
    some.map(({ columns }) => columns[which]);
  const keyed = pairs.filter(({ columns }) => keys.includes(columns.after.name));
  const isKeyed = keyed.length > 0 && keyed.length === new Set(keys).size;
  const lengths = { before: rowCount(old), after: rowCount(now) };
  const hashes = (some: readonly Pair[]) => () => ({
    before: hashRows(side(some, "before"), lengths.before),
    after: hashRows(side(some, "after"), lengths.after),
  });
  yield;
  const partners = isKeyed
    ? matchByKey(side(keyed, "before"), side(keyed, "after"))
    : alignRows({
        lengths,
        hashes: [hashes(pairs), ...pairs.slice(0, 8).map((pair) => hashes([pair]))],
        likeness: (oldRow, newRow) =>
          pairs.reduce((same, pair) => same + Number(agree(pair, oldRow, newRow)), 0) / Math.max(pairs.length, 1),
      });

  const sources = new Int32Array(lengths.after).fill(-1);
  partners.forEach((newRow, oldRow) => newRow >= 0 && (sources[newRow] = oldRow));
  // A removed row is told after the row that stood above it.
  const removedAfter = (oldRow: number): void => {
    for (let row = oldRow + 1; partners[row] === -1; row++)
      changes.push({ kind: "row", before: { table: old, row }, now });
  };
  removedAfter(-1);
  yield* eachOf(sources, (oldRow, row) => {
    if (oldRow < 0) return void changes.push({ kind: "row", after: { table: now, row } });
    for (const pair of pairs)
      if (!agree(pair, oldRow, row))
        changes.push({
          kind: "cell",
          before: { table: old, column: pair.indexes.before, row: oldRow },
          after: { table: now, column: pair.indexes.after, row },
        });
    removedAfter(oldRow);
  });
  return { changes, match: { before: old, after: now, newRows: partners } };
}

/** Undefined if it does not convert. */
function inUnit(column: Column, unit: string, units: Units): Column | undefined {
  if (column.unit === unit) return column;
  if (column.type !== "number" || !units.converts(column.unit, unit)) return undefined;
  const linear = units.conversion(column.unit, unit);
  // The same expression under another unit is another value.
  const expressions = linear.isIdentity
    ? column.expressions
    : new Map([...column.expressions].map(([row, text]) => [row, `${text} ${column.unit}`]));
  return { ...column, unit, values: column.values.map((value) => linear.apply(value)), expressions };
}

/** Rows with one key are paired in their order. */
function matchByKey(olds: readonly Column[], news: readonly Column[]): Int32Array {
  // A converted key has 15 digits, and must meet one that was not converted.
  const rounded = (column: Column): Column =>
    column.type === "number" ? { ...column, values: column.values.map(withoutNoise) } : column;
  const index = new KeyIndex(news.map(rounded));
  const waiting = index.first.slice();
  return index.lookUp(olds.map(rounded)).map((first) => {
    const row = waiting[first] ?? -1;
    if (row >= 0) waiting[first] = index.next[row]!;
    return row;
  });
}
