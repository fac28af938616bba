import { placeName } from "../calculation/sites.js";
import { cellOf } from "../model/layout.js";
import { columnAt, type Column, type Table } from "../model/table.js";
import { quote } from "../text/wording.js";
import { OFFSETS_A_DIFFERENCE, offsetsDifference } from "../units/differences.js";
import type { Linear } from "../units/linear.js";
import { UnitError, type Units } from "../units/units.js";

/** Gives the unit that a column should have, or nothing to leave it. */
export type UnitChooser = (column: Column) => string | undefined;

/** Where one of a table's values is, for a message. */
export function valuePlace(table: Table, column: number, row: number): string {
  const { origin } = table;
  return origin ? placeName(origin.sheet, cellOf({ row: origin.row, table }, column, row), "") : `row ${row + 1}`;
}

/** Runs work on a column, and names the column in any refusal. */
export function aboutColumn<T>(table: Table, { name }: Column, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UnitError
      ? new UnitError(`Column ${quote(name)} of ${quote(table.name)}: ${error.message}`)
      : error;
  }
}

/** The conversion of a column's values. `from` says what its unit means, if that is ambiguous. */
export function columnConversion(
  table: Table,
  index: number,
  to: string,
  units: Units,
  from?: string,
): { linear: Linear; values: Float64Array } {
  const column = columnAt(table, index);
  return aboutColumn(table, column, () => {
    const linear = conversionFor(column, from ?? column.unit, to, units);
    const values = (column.values as Float64Array).map((value) => linear.apply(value));
    const huge = values.findIndex((value) => Math.abs(value) === Infinity);
    if (huge >= 0) throw new UnitError(`${valuePlace(table, index, huge)} is too large to hold in ${quote(to)}.`);
    return { linear, values };
  });
}

/** Brings a table that is to be combined with another into that one's units. */
export function convertTable(table: Table, choose: UnitChooser, units: Units): Table {
  const columns = table.columns.map((column, index): Column => {
    const unit = aboutColumn(table, column, () => choose(column));
    if (unit === undefined || unit === column.unit) return column;
    const { linear, values } = columnConversion(table, index, unit, units);
    if (!linear.isIdentity) refuseExpressions(table, index);
    return { ...column, type: "number", unit, homeUnit: column.homeUnit ?? column.unit, values };
  });
  return { ...table, columns };
}

export function refuseExpressions(table: Table, index: number): void {
  const column = columnAt(table, index);
  const [row] = column.expressions.keys();
  aboutColumn(table, column, () => {
    if (row !== undefined)
      throw new UnitError(`${valuePlace(table, index, row)} holds an expression. Evaluate it first.`);
  });
}

/** Refuses to give a difference of temperatures the offset of a scale. */
export function conversionFor({ name }: Column, from: string, to: string, units: Units): Linear {
  const linear = units.conversion(from, to);
  if (offsetsDifference(name, linear) && units.converts(to, "K")) throw new UnitError(OFFSETS_A_DIFFERENCE);
  return linear;
}
