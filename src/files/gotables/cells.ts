import { columnAt } from "../../core/model/table.js";
import { count, list, quote } from "../../core/text/wording.js";
import { expectation, KINDS } from "./go-types.js";
import { heightOf, type GoCell, type GoTable } from "./model.js";

export function addColumn(table: GoTable, name: string, type: string, line?: number): void {
  if (!KINDS.has(type))
    breakHeader(
      table,
      `${quote(type)} is no type for column ${quote(name)}. Use ${list([...KINDS.keys()], "or", KINDS.size)}.`,
      line,
    );
  table.columns.push({ name, type: KINDS.has(type) ? type : "string", cells: [], line });
}

export function breakHeader(table: GoTable, message: string, line?: number): void {
  table.isBroken = true;
  table.faults.push({ rule: "gotables-syntax", message, line });
}

/** Adds a value below the column's others. Undefined is one that could not be read, and was typed as `typed`. */
export function addCell(table: GoTable, column: number, cell: GoCell | undefined, typed: () => string): void {
  const { name, type, cells } = columnAt(table, column);
  cells.push(cell ?? null);
  if (cell !== undefined) return;
  const message = `${quote(typed())} is no ${type}. Column ${quote(name)} needs ${expectation(type)}.`;
  table.faults.push({ rule: "gotables-value", message, cell: { column, row: cells.length - 1, typed: typed() } });
}

/** There is no telling which column each value belongs to, so all are missing and the first cell keeps the text. */
export function addUnevenRow(table: GoTable, values: number, typed: string): void {
  const message = `This row has ${count(values, "value")}, but the table has ${count(table.columns.length, "column")}. Give one value for each.`;
  table.faults.push({ rule: "gotables-syntax", message, cell: { column: 0, row: heightOf(table), typed } });
  for (const { cells } of table.columns) cells.push(null);
}
