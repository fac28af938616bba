import { columnOf } from "../model/build-table.js";
import { StarTableError } from "../model/errors.js";
import { valueAt, type Column, type Table, type Value } from "../model/table.js";
import { didYouMean } from "../text/nearest.js";
import { list, quote } from "../text/wording.js";
import type { Units } from "../units/units.js";
import { convertTable } from "./convert-table.js";

export function requireColumn<T extends { readonly name: string }>(
  { name: table, columns }: { readonly name: string; readonly columns: readonly T[] },
  name: string,
): T {
  const column = columns.find((each) => each.name === name);
  if (column) return column;
  const names = columns.map((each) => each.name);
  throw new StarTableError(
    `Table ${quote(table)} has no column ${quote(name)}.${didYouMean(name, names) || (names.length > 0 ? ` It has ${list(names, "and", 12)}.` : "")}`,
  );
}

/** What stands in a column for a row that has nothing there. */
export function nothingIn({ type }: Column): Value {
  return type === "text" ? "" : null;
}

export function isAbsent(value: Value): boolean {
  return value === null || value === "";
}

/** A new table of these rows, in this order. It has no place in a sheet. */
export function takeRows(table: Table, rows: ArrayLike<number>): Table {
  return { ...table, columns: table.columns.map((column) => takeValues(column, rows)), origin: undefined };
}

export function takeValues(column: Column, rows: ArrayLike<number>): Column {
  if (column.expressions.size > 0)
    return {
      ...column,
      ...columnOf(
        column.name,
        column.unit,
        Array.from(rows, (row) => valueAt(column, row)),
      ),
    };
  const values = column.type === "number" ? new Float64Array(rows.length) : new Array<Value>(rows.length);
  for (let index = 0; index < rows.length; index++) values[index] = column.values[rows[index]!]!;
  return { ...column, values } as Column;
}

/** The other table, with the columns that both have in the units of the first. */
export function inUnitsOf(first: Table, other: Table, units: Units): Table {
  const wanted = new Map(first.columns.map(({ name, unit }) => [name, unit]));
  return convertTable(other, ({ name }) => wanted.get(name), units);
}
