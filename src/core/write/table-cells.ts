import { serialFromDateTime, type DateSystem } from "../model/date-time.js";
import { DataError } from "../model/errors.js";
import { isBlank, type Cell } from "../model/grid.js";
import { columnAt, isExpression, rowCount, valueAt, type ColumnType, type Table, type Value } from "../model/table.js";
import { endsTable, tableMarker } from "../read/markers.js";
import { quote } from "../text/wording.js";

/** The data holds something that cannot be written in the form asked for. */
export class UnwritableError extends DataError {
  override name = "UnwritableError";
}

/** The cell that reads back as this value. A date that Excel cannot hold, such as one with an offset, stays ISO text. */
export function cellFor(value: Value, type: ColumnType, dateSystem: DateSystem): Cell {
  if (value === null) return type === "text" ? "" : "-";
  if (typeof value === "boolean") return Number(value);
  if (type !== "datetime" || typeof value !== "string" || isExpression(value)) return value;
  const serial = serialFromDateTime(value, dateSystem);
  return serial === undefined ? value : { kind: "date", serial, value };
}

/** A table as rows of cells, from its marker down. Refuses a table that would not read back whole. */
export function tableCells(table: Table, dateSystem: DateSystem): Cell[][] {
  const rows = layTable(table, rowCount(table), (index, row) => {
    const column = columnAt(table, index);
    return cellFor(valueAt(column, row), column.type, dateSystem);
  });
  refuseCutShort(table, rows);
  return rows;
}

/** A table without its values. */
export interface TableHead extends Pick<Table, "name" | "destinations" | "transposed"> {
  readonly columns: readonly { readonly name: string; readonly unit: string }[];
}

/** A table's header and values in their places, whether or not they would read back. */
export function layTable(table: TableHead, length: number, cellAt: (column: number, row: number) => Cell): Cell[][] {
  const { destinations, columns, transposed } = table;
  const rows: Cell[][] = [[tableMarker(table)], [destinations.join(" ")]];
  if (transposed) {
    columns.forEach(({ name, unit }, column) =>
      rows.push([name, unit, ...Array.from({ length }, (_, row) => cellAt(column, row))]),
    );
  } else if (columns.length > 0) {
    rows.push(
      columns.map(({ name }) => name),
      columns.map(({ unit }) => unit),
    );
    for (let row = 0; row < length; row++) rows.push(columns.map((_, column) => cellAt(column, row)));
  }
  return rows;
}

/** Refuses rows in which a reader would take the table to end early. */
export function refuseCutShort(table: Table, rows: readonly (readonly Cell[])[]): void {
  const { name, columns, transposed } = table;
  const lines = transposed ? rows.slice(2) : [];
  if (!isTableName(name)) throw new UnwritableError(`${quote(name)} cannot name a table. Use letters, digits and _.`);
  rows.forEach(([first = ""], index) => {
    if (index === 0 || !endsTable(first)) return;
    const inHeader = index === 1 ? "its destinations" : "a column's name or unit";
    const what =
      transposed || index < 4 ? inHeader : `row ${index - 3} of column ${quote(columnAt({ columns }, 0).name)}`;
    throw new UnwritableError(
      `Table ${quote(name)} cannot be written: ${typeof first === "string" && first.trim() ? quote(first) : "the empty text"} in ${what} would end it. Change that text, or put another column first.`,
    );
  });
  const blank = transposed
    ? Array.from({ length: rowCount(table) }).findIndex((_, row) => lines.every((line) => isBlank(line[row + 2])))
    : -1;
  if (blank >= 0)
    throw new UnwritableError(
      `Table ${quote(name)} cannot be written transposed: row ${blank + 1} is empty in every column and would end it. Fill it in.`,
    );
}

/** Whether a marker with this name reads back as that name. */
export function isTableName(name: string): boolean {
  return name !== "" && name === name.trim() && !name.startsWith("*") && !name.endsWith("*");
}
