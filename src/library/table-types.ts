import type { Value } from "../core/model/table.js";
import type { CombineOptions } from "../core/operations/combine.js";
import type { CompareOptions } from "../core/operations/compare.js";
import type { UnitPolicy } from "./unit-policy.js";

/** A row's values by column name. Missing is null, and an expression is its text. */
export type Row = Record<string, Value>;

export interface ColumnInit {
  readonly name: string;
  readonly unit: string;
  /** Missing is null or NaN, and a datetime is ISO text. */
  readonly values: ArrayLike<Value>;
}

/** A column whose value is worked out for each row. */
export interface ComputedColumn extends Omit<ColumnInit, "values"> {
  readonly values: (row: Row, index: number) => Value;
}

export interface TableInit {
  readonly name: string;
  /** By default `all`. */
  readonly destinations?: readonly string[];
  /** All of one length. */
  readonly columns: readonly ColumnInit[];
  readonly transposed?: boolean;
}

export interface RowsInit<Item = Partial<Row>> extends Omit<TableInit, "columns"> {
  readonly columns: readonly Omit<ColumnInit, "values">[];
  /** Plain objects. A column that one lacks is missing in that row. */
  readonly rows: Iterable<Item>;
}

export interface ColumnInfo {
  readonly name: string;
  readonly unit: string;
  /** From template lines; empty if there are none. */
  readonly description: string;
  readonly choices: readonly Value[];
}

/** By column: a value, null for missing, or a range that includes its ends and may leave one open. */
export type Where = Readonly<Record<string, Value | { readonly from?: Value; readonly to?: Value }>>;

/** Values for the names in expressions. */
export type Names = Readonly<Record<string, number | boolean | string>>;

export interface MergeOptions extends CombineOptions {
  readonly policy?: UnitPolicy;
}

export interface TableCompareOptions extends CompareOptions {
  readonly policy?: UnitPolicy;
}
