import { tableBlocks, type Sheet } from "../model/blocks.js";
import { columnOf } from "../model/build-table.js";
import { isBlank } from "../model/grid.js";
import type { Table } from "../model/table.js";
import { count, quote } from "../text/wording.js";

/** Stands in the unit's cell of a column whose unit was not found. Unlike `-`, it claims nothing. */
export const UNKNOWN_UNIT = "?";

/** A found table without the empty cells that would end a StarTable. */
export function asStarTable(table: Table): Table {
  const columns = table.columns.map((column, index) =>
    column.type === "text" && index === 0 && !table.transposed
      ? columnOf(
          column.name,
          column.unit,
          column.values.map((text) => (isBlank(text ?? "") ? "-" : text)),
        )
      : { ...column, unit: column.unit || UNKNOWN_UNIT },
  );
  return { ...table, columns };
}

export function foundTablesWarning(sheets: readonly Sheet[]): string[] {
  const found = sheets.flatMap(tableBlocks).filter((block) => block.found);
  if (found.length === 0) return [];
  const unknown = found.flatMap(({ table }) => table.columns).filter(({ unit }) => unit === "").length;
  return [
    `Cells in the rows of ${count(found.length, "found table")} that are no part of one are left out.`,
    ...(unknown > 0
      ? [`No unit was found for ${count(unknown, "column")}, so ${UNKNOWN_UNIT} stands in its place.`]
      : []),
  ];
}

/** What the search was unsure of. */
export function doubtsOf(sheets: readonly Sheet[]): string[] {
  return sheets
    .flatMap(tableBlocks)
    .flatMap(({ table, found }) => found?.doubts.map((doubt) => `Table ${quote(table.name)}: ${doubt}`) ?? []);
}
