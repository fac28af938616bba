import type { TableColumn } from "../../calculation/resolver.js";
import type { Position } from "../../model/address.js";
import { cellOf } from "../../model/layout.js";
import type { Column, Value } from "../../model/table.js";
import { valueText } from "../../templates/match.js";
import { quote } from "../../text/wording.js";
import type { Report } from "../report.js";

export const cellIn = ({ block, index }: TableColumn, row: number): Position => cellOf(block, index, row);

/** `80 mm`, `"P7"` or `2031-03-05`. */
export function shownWithUnit(value: Value | undefined, { type, unit }: Pick<Column, "type" | "unit">): string {
  if (typeof value === "number")
    return `${Number(value.toPrecision(12))}${unit === "-" || unit === "" ? "" : ` ${unit}`}`;
  return type === "text" ? quote(valueText(value ?? null)) : valueText(value ?? null);
}

/** Reports some rows of a column, neighbours as one problem. */
export function reportRows(
  report: Report,
  column: TableColumn,
  rows: readonly number[],
  describe: (row: number) => string,
): void {
  for (const row of rows) report.addToRun(cellIn(column, row), () => describe(row));
  report.endRun();
}

export function rowsWhere({ values }: Column, isWrong: (value: Value, row: number) => boolean): number[] {
  const rows: number[] = [];
  for (let row = 0; row < values.length; row++) if (isWrong(values[row] ?? null, row)) rows.push(row);
  return rows;
}

/** The lines of an example: a table of piles with these values of `v`, and a template line. */
export function pilesHeldTo(line: string, unit: string, ...values: string[]): string[] {
  return ["**piles", "all", "id;v", `text;${unit}`, ...values.map((value, row) => `P${row + 1};${value}`), "", line];
}
