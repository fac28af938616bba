import { asStage, mapOf, type Pausable } from "../support/pausable.js";
import { valueText } from "../templates/match.js";
import { columnOf } from "../model/build-table.js";
import { columnNamed, rowCount, valueAt, valuesOf, type Column, type Table, type Value } from "../model/table.js";
import { quote } from "../text/wording.js";
import type { Units } from "../units/units.js";
import { inUnitsOf, isAbsent, nothingIn, takeRows, takeValues } from "./columns.js";
import { identityOf } from "./hash.js";
import { describeKey, keyColumns, KeyIndex } from "./keys.js";
import { sortedRows } from "./order.js";

/** Two rows with one key disagree. */
export interface Conflict {
  /** Such as `id P1`. */
  readonly key: string;
  readonly column: string;
  readonly kept: Value;
  readonly dropped: Value;
}

export interface Combined {
  readonly table: Table;
  readonly conflicts: readonly Conflict[];
}

export interface CombineOptions {
  /** gotables' rule: zero and false give way to another value. Otherwise they are values like any. */
  readonly zeroIsMissing?: boolean;
}

export function describeConflict({ key, column, kept, dropped }: Conflict): string {
  return `Conflict at ${key}: ${quote(column)} keeps ${valueText(kept)}, not ${valueText(dropped)}.`;
}

/** The rows of both, in the first's units. A column that only one has is missing in the other's rows. */
export function* appendRows(first: Table, second: Table, units: Units): Pausable<Table> {
  const parts = [first, inUnitsOf(first, second, units)].map((table) => ({
    rows: rowCount(table),
    byName: new Map(table.columns.map((column) => [column.name, column])),
  }));
  const all = [...first.columns, ...second.columns.filter(({ name }) => !columnNamed(first, name))];
  const columns = yield* mapOf(all, (column) => {
    const [above = [], below = []] = parts.map(({ rows, byName }) => {
      const own = byName.get(column.name);
      return own ? valuesOf(own) : new Array<Value>(rows).fill(nothingIn(column));
    });
    return { ...column, ...columnOf(column.name, column.unit, above.concat(below)) };
  });
  return { ...first, columns, origin: undefined };
}

/** Makes one row of the rows with one key, where the first of them stood. The first value that is there wins. */
export function* uniqueRows(
  table: Table,
  keys: readonly string[],
  { zeroIsMissing }: CombineOptions,
): Pausable<Combined> {
  const keyed = keyColumns(table, keys);
  const { first, next } = new KeyIndex(keyed);
  yield;
  // Rows with no key at all are not known to be one, so each stays by itself.
  const isKeyless = (row: number): boolean => keyed.every((column) => identityOf(column, row) === null);
  const starts = first.map((_, row) => row).filter((row) => first[row] === row || isKeyless(row));
  for (const row of starts) if (isKeyless(row)) next[row] = -1;

  const conflicts: (Conflict & { row: number })[] = [];
  const strength = (value: Value): number => {
    if (isAbsent(value)) return 0;
    return zeroIsMissing && (value === 0 || value === false) ? 1 : 2;
  };
  const winner = (column: Column, start: number): number => {
    let best = start;
    for (let row = next[start]!; row >= 0; row = next[row]!) {
      const [kept, other] = [valueAt(column, best), valueAt(column, row)];
      if (strength(other) > strength(kept)) best = row;
      else if (strength(other) === 2 && identityOf(column, row) !== identityOf(column, best))
        conflicts.push({ row: start, key: describeKey(table, keys, row), column: column.name, kept, dropped: other });
    }
    return best;
  };
  const columns = yield* mapOf(table.columns, (column) =>
    takeValues(column, keyed.includes(column) ? starts : starts.map((start) => winner(column, start))),
  );
  return {
    table: { ...table, columns, origin: undefined },
    conflicts: conflicts
      .sort((a, b) => a.row - b.row)
      .map(({ key, column, kept, dropped }) => ({ key, column, kept, dropped })),
  };
}

/** Every row of both, keys first and sorted by them, under the first's name. The first table wins. */
export function* mergeTables(
  first: Table,
  second: Table,
  keys: readonly string[],
  units: Units,
  options: CombineOptions,
): Pausable<Combined> {
  for (const table of [first, second]) keyColumns(table, keys);
  const both = yield* asStage(appendRows(first, second, units), 0, 0.2);
  const { table, conflicts } = yield* asStage(uniqueRows(both, keys, options), 0.2, 0.7);
  const columns = [...new Set([...keyColumns(table, keys), ...table.columns])];
  const byKeys = keys.map((column) => ({ column }));
  const order = yield* asStage(sortedRows(table, byKeys), 0.7, 1);
  return { table: takeRows({ ...table, columns }, order), conflicts };
}
