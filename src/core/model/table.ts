import { getOrInsert } from "../support/get-or-insert.js";
import type { DateTime } from "./date-time.js";

/** One value of a column. Missing is `null`; an expression is its text, braces included. */
export type Value = number | string | boolean | null;

interface ColumnOf<Type extends string, Values> {
  readonly type: Type;
  readonly name: string;
  readonly unit: string;
  /** The unit it had before it was first converted. */
  readonly homeUnit?: string;
  readonly values: Values;
  /** The `{{…}}` cells by row. Their place in `values` is missing. */
  readonly expressions: ReadonlyMap<number, string>;
}

/** Missing values are NaN. */
export type NumberColumn = ColumnOf<"number", Float64Array>;
export type TextColumn = ColumnOf<"text", readonly (string | null)[]>;
export type OnOffColumn = ColumnOf<"onoff", readonly (boolean | null)[]>;
export type DateTimeColumn = ColumnOf<"datetime", readonly (DateTime | null)[]>;
export type Column = NumberColumn | TextColumn | OnOffColumn | DateTimeColumn;
export type ColumnType = Column["type"];

/** Where a table was read. */
export interface Origin {
  readonly file?: string;
  readonly sheet: string;
  /** The row of the `**name` marker, counted from zero. */
  readonly row: number;
}

export interface Table {
  readonly name: string;
  readonly destinations: readonly string[];
  /** All of one length. */
  readonly columns: readonly Column[];
  readonly transposed: boolean;
  readonly origin?: Origin;
}

export const NO_EXPRESSIONS: ReadonlyMap<number, string> = new Map();

export function typeOfUnit(unit: string): ColumnType {
  return unit === "text" || unit === "onoff" || unit === "datetime" ? unit : "number";
}

export function isExpression(text: string): boolean {
  const trimmed = text.trim();
  return trimmed.startsWith("{{") && trimmed.endsWith("}}");
}

const columnsByName = new WeakMap<Table, Map<string, Column>>();

/** The first column of a name. Asking for each column of a wide table stays cheap. */
export function columnNamed(table: Table, name: string): Column | undefined {
  const index = (): Map<string, Column> => new Map(table.columns.toReversed().map((column) => [column.name, column]));
  return getOrInsert(columnsByName, table, index).get(name);
}

/** For an index that was found in this table. */
export function columnAt<T>({ columns }: { readonly columns: readonly T[] }, index: number): T {
  const column = columns[index];
  if (column === undefined) throw new RangeError(`There is no column ${index} among ${columns.length}.`);
  return column;
}

export function rowCount(table: Pick<Table, "columns">): number {
  return table.columns[0]?.values.length ?? 0;
}

export function valueAt(column: Column, row: number): Value {
  const value = column.values[row] ?? null;
  return value === null || Number.isNaN(value) ? (column.expressions.get(row) ?? null) : value;
}

export function valuesOf(column: Column): Value[] {
  return Array.from({ length: column.values.length }, (_, row) => valueAt(column, row));
}
