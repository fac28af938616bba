import { blockAt, type Sheet } from "./blocks.js";
import { formatAt } from "./grid.js";
import { cellOf } from "./layout.js";
import { shownValue } from "./shown-cell.js";
import type { Column, Table } from "./table.js";

/** Shows a column's numbers in the format of its first cell, if the table is on one of the sheets. */
export function numberShower(
  sheets: readonly Sheet[],
  { origin }: Table,
  { name, unit }: Column,
): (value: number) => string {
  const sheet = origin && sheets.find(({ grid }) => grid.name === origin.sheet && grid.file === origin.file);
  const block = sheet && blockAt(sheet, origin.row);
  if (!sheet || block?.kind !== "table") return (value) => shownValue(value);
  const index = block.table.columns.findIndex((each) => each.name === name && each.unit === unit);
  const format = index < 0 ? undefined : formatAt(sheet.grid, cellOf(block, index, 0));
  // Under "%", a cell that shows 5% is read as 5.
  return (value) => shownValue(value, format?.includes("%") && unit !== "-" ? undefined : format);
}
