import { evaluator, withResults } from "../core/calculation/expressions/evaluate.js";
import { wishFor } from "../core/document/convert.js";
import { DataError } from "../core/model/errors.js";
import { combinedColumnSpec, tableDescription, type AppliedSpecs } from "../core/model/spec.js";
import { rowCount, valueAt, valuesOf, type Table as Data, type Value } from "../core/model/table.js";
import { requireColumn, takeRows } from "../core/operations/columns.js";
import { appendRows, mergeTables, uniqueRows, type CombineOptions, type Conflict } from "../core/operations/combine.js";
import { compareTables } from "../core/operations/compare.js";
import { convertGuided, type UnconvertedColumn } from "../core/operations/convert-sheets.js";
import { valuePlace } from "../core/operations/convert-table.js";
import { differenceOf, type Difference } from "../core/operations/differences.js";
import { findRows } from "../core/operations/find.js";
import { joinChildren, splitTable } from "../core/operations/nest.js";
import { allRows, sortedRows, type SortKey } from "../core/operations/order.js";
import { atOnce } from "../core/support/pausable.js";
import { quote } from "../core/text/wording.js";
import type { Units } from "../core/units/units.js";
import { build, byColumns, putColumn, selectColumns } from "./build-table.js";
import { INSPECT, tableText } from "./inspect.js";
import { Internals } from "./internals.js";
import type {
  ColumnInfo,
  ColumnInit,
  ComputedColumn,
  MergeOptions,
  Names,
  Row,
  RowsInit,
  TableCompareOptions,
  TableInit,
  Where,
} from "./table-types.js";
import { requestFor, unitsBehind, type UnitPolicy, type UnitTarget } from "./unit-policy.js";

/** What `unique` and `merge` give. */
export interface CombineResult {
  table: Table;
  conflicts: readonly Conflict[];
}

export interface SplitResult {
  parent: Table;
  children: Table[];
}

/** What a table has from its bundle, and hands on to the tables that are made from it. */
interface Heritage {
  readonly applied?: AppliedSpecs;
  /** On demand, since a policy at fault should stop only what needs it. */
  readonly units?: () => Units;
}

interface Contents extends Heritage {
  readonly data: Data;
  sortedBy?: readonly SortKey[];
  unconverted?: readonly UnconvertedColumn[];
}

const inner = new Internals<Table, Contents>("Table");

/** A table. It never changes: each operation gives a new one. */
export class Table implements Iterable<Row> {
  /** Throws a `DataError` if a value does not fit its unit. */
  constructor(init: TableInit) {
    inner.set(this, { data: build(init) });
  }

  /** The same from an object for each row. Throws if one has a property that is no column. */
  static fromRows<Item extends { [Name in keyof Item]: Value | undefined }>(init: RowsInit<Item>): Table {
    return new Table(byColumns(init));
  }

  get name(): string {
    return dataOf(this).name;
  }

  get destinations(): readonly string[] {
    return dataOf(this).destinations;
  }

  get transposed(): boolean {
    return dataOf(this).transposed;
  }

  /** Where it was read, with rows counted from 1. Undefined for a table that was built or computed. */
  get origin(): { readonly file: string; readonly sheet: string; readonly row: number } | undefined {
    const { origin } = dataOf(this);
    return origin?.file === undefined ? undefined : { file: origin.file, sheet: origin.sheet, row: origin.row + 1 };
  }

  get description(): string {
    return tableDescription(inner.of(this).applied);
  }

  get columns(): readonly ColumnInfo[] {
    const { data, applied } = inner.of(this);
    return data.columns.map(({ name, unit }) => ({ name, unit, ...combinedColumnSpec(applied, { name, unit }) }));
  }

  /** On the result of `convertUnits("reference")`: the columns that were left alone, and why. */
  get unconverted(): readonly UnconvertedColumn[] {
    return inner.of(this).unconverted ?? [];
  }

  get rowCount(): number {
    return rowCount(dataOf(this));
  }

  /** A column's values. Missing is null, and an expression is its text. */
  values(column: string): Value[] {
    return valuesOf(requireColumn(dataOf(this), column));
  }

  /** A copy of a number column, with NaN for missing. Throws if it still has expressions. */
  numbers(name: string): Float64Array {
    const column = requireColumn(dataOf(this), name);
    if (column.type !== "number") throw new DataError(`Column ${quote(name)} holds ${column.type}, not numbers.`);
    if (column.expressions.size > 0)
      throw new DataError(`Column ${quote(name)} holds expressions. Evaluate them first.`);
    return column.values.slice();
  }

  row(index: number): Row {
    requireRow(dataOf(this), index);
    return Object.fromEntries(dataOf(this).columns.map((column) => [column.name, valueAt(column, index)]));
  }

  rows(): Row[] {
    return [...this];
  }

  *[Symbol.iterator](): Iterator<Row> {
    for (let index = 0; index < this.rowCount; index++) yield this.row(index);
  }

  [INSPECT](): string {
    return tableText(dataOf(this));
  }

  /** A table of these columns, in this order. */
  select(...columns: readonly string[]): Table {
    return madeFrom(this, selectColumns(dataOf(this), columns));
  }

  /** With this column in place of the one of its name, or else at the end. */
  withColumn({ name, unit, values }: ColumnInit | ComputedColumn): Table {
    const all = typeof values === "function" ? Array.from(this, values) : values;
    return madeFrom(this, putColumn(dataOf(this), { name, unit, values: all }));
  }

  /** A table of the rows that pass the test. */
  filter(test: (row: Row, index: number) => unknown): Table {
    return this.take(allRows(dataOf(this)).filter((index) => test(this.row(index), index)));
  }

  /** With results in place of expressions. For the `parameters` table to count too, evaluate the bundle. */
  evaluate(names: Names = {}): Table {
    const data = dataOf(this);
    const results = evaluator([data], new Map(Object.entries(names)))(data);
    const failed = results.find(({ failure }) => failure);
    if (failed) throw new DataError(`${valuePlace(data, failed.column, failed.row)}: ${failed.failure}`);
    return madeFrom(this, withResults(data, results));
  }

  /** Without a policy, that of the bundle which the table came from holds. */
  convertUnits(target: UnitTarget, policy?: UnitPolicy): Table {
    const { data, applied, units } = inner.of(this);
    if (typeof target !== "string") for (const name of Object.keys(target)) requireColumn(data, name);
    const wish = wishFor(requestFor(target));
    const { converted, unconverted } = convertGuided([{ table: data, applied }], wish, [data], unitsFor(policy, this));
    const [only = { table: data, applied }] = converted;
    const result = tableOf(only.table, { applied: only.applied, units });
    inner.of(result).unconverted = unconverted;
    return result;
  }

  /** Stable, with missing values last and `P2` before `P10`. The result finds rows by binary search on these keys. */
  sort(...keys: readonly (string | SortKey)[]): Table {
    const sortedBy = keys.map((key) => (typeof key === "string" ? { column: key } : { ...key }));
    const sorted = this.take(atOnce(sortedRows(dataOf(this), sortedBy)));
    inner.of(sorted).sortedBy = sortedBy;
    return sorted;
  }

  reverse(): Table {
    return this.take(allRows(dataOf(this)).reverse());
  }

  /** The indexes, in order, of the rows that have each value or lie in each range. */
  find(where: Where): number[] {
    const { data, sortedBy } = inner.of(this);
    const criteria = Object.entries(where).map(([column, wanted]) => ({
      column,
      ...(typeof wanted === "object" && wanted !== null ? wanted : { from: wanted, to: wanted }),
    }));
    return atOnce(findRows(data, criteria, sortedBy));
  }

  /** A table of these rows, in this order. */
  take(rows: readonly number[]): Table {
    const data = dataOf(this);
    for (const row of rows) requireRow(data, row);
    return madeFrom(this, takeRows(data, rows));
  }

  /** One row for each key. The first value that is there wins. */
  unique(keys: readonly string[], options: CombineOptions = {}): CombineResult {
    const { table, conflicts } = atOnce(uniqueRows(dataOf(this), keys, options));
    return { table: madeFrom(this, table), conflicts };
  }

  /** Every row of both, sorted by the keys, in this table's units. This table wins. */
  merge(other: Table, keys: readonly string[], options: MergeOptions = {}): CombineResult {
    const { table, conflicts } = atOnce(
      mergeTables(dataOf(this), dataOf(other), keys, unitsFor(options.policy, this, other), options),
    );
    return { table: madeFrom(this, table), conflicts };
  }

  append(other: Table, policy?: UnitPolicy): Table {
    return madeFrom(this, atOnce(appendRows(dataOf(this), dataOf(other), unitsFor(policy, this, other))));
  }

  /** A child table for each key, and a parent whose last column names them. */
  split(keys: readonly string[]): SplitResult {
    const { parent, children } = atOnce(splitTable(dataOf(this), keys, []));
    const { units } = inner.of(this);
    return { parent: madeFrom(this, parent), children: children.map((child) => tableOf(child, { units })) };
  }

  /** The reverse of `split`: `column` names each row's child among `tables`. */
  join(column: string, tables: Iterable<Table>, policy?: UnitPolicy): Table {
    const children = [...tables];
    return madeFrom(
      this,
      atOnce(joinChildren(dataOf(this), column, children.map(dataOf), unitsFor(policy, this, ...children.slice(0, 1)))),
    );
  }

  /** What changed from this table to a later one. */
  compare(later: Table, options: TableCompareOptions = {}): Difference[] {
    for (const key of options.keys ?? []) for (const table of [this, later]) requireColumn(dataOf(table), key);
    return compareTables(dataOf(this), dataOf(later), unitsFor(options.policy, later, this), options).map(differenceOf);
  }
}

export function dataOf(table: Table): Data {
  return inner.of(table).data;
}

/** Wraps a table that is known to be sound. */
export function tableOf(data: Data, { applied, units }: Heritage = {}): Table {
  const table = Object.create(Table.prototype) as Table;
  inner.set(table, { data, applied, units });
  return table;
}

export function appliedSpecsOf(table: Table): AppliedSpecs | undefined {
  return inner.of(table).applied;
}

function madeFrom(source: Table, data: Data): Table {
  return tableOf(data, inner.get(source));
}

/** The policy that was given, else that of the first table which has one. */
function unitsFor(policy: UnitPolicy | undefined, ...tables: readonly Table[]): Units {
  const inherited = tables.map((table) => inner.of(table).units).find(Boolean);
  return policy || !inherited ? unitsBehind(policy) : inherited();
}

function requireRow(data: Data, index: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= rowCount(data))
    throw new RangeError(`Table ${quote(data.name)} has no row ${index}.`);
}
