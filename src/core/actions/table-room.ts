import { cellEdit, type Edit, type Shift } from "../edits/plan.js";
import { area, positionsIn, SHEET_COLUMNS, wholeRows, type Area } from "../model/address.js";
import type { TableBlock } from "../model/blocks.js";
import { filledCells, type Grid } from "../model/grid.js";
import { tableArea } from "../model/layout.js";
import { bandWidth } from "../write/roles.js";
import { UNTOUCHED } from "./move-cells.js";

// A table grows down by whole rows, and sideways only within its own rows, as others share the sheet's columns.

/** The sheet columns from `column` on, in the rows of a table's names, units and values. */
export function strip(block: TableBlock, column: number, columns = SHEET_COLUMNS - column): Area {
  return area(block.row + 2, column, block.rows - 2, columns);
}

/** Opens empty sheet columns inside a table or at its end. Comments beside it stay put unless they are in the way. */
export function widen(grid: Grid, block: TableBlock, column: number, amount: number): Edit[] {
  const width = tableArea(block).columns;
  const hasComments = filledCells(grid, strip(block, width)).length > 0;
  const hasRoom = filledCells(grid, strip(block, width, amount + 1)).length === 0;
  const insert: Shift = { kind: "insert", sheet: grid.name, area: strip(block, column, amount) };
  const takeUp: Shift = { kind: "delete", sheet: grid.name, area: strip(block, width + amount, amount) };
  const shifts = hasRoom && hasComments ? [insert, takeUp] : [insert];
  return [
    ...(hasRoom && column === width ? [] : shifts),
    ...bandEdits(grid, block, bandWidth(block.table.transposed, width + amount)),
  ];
}

/** Takes sheet columns out of a table. Comments beside it stay put. */
export function narrow(grid: Grid, block: TableBlock, column: number, amount = 1): Edit[] {
  const width = tableArea(block).columns;
  const shifts: Shift[] = [{ kind: "delete", sheet: grid.name, area: strip(block, column, amount) }];
  if (filledCells(grid, strip(block, width)).length > 0)
    shifts.push({ kind: "insert", sheet: grid.name, area: strip(block, width - amount, amount) });
  return [...shifts, ...bandEdits(grid, block, bandWidth(block.table.transposed, width - amount))];
}

export function insertRows(sheet: string, row: number, rows: number): Shift {
  return { kind: "insert", sheet, area: wholeRows(row, rows) };
}

export function deleteRows(sheet: string, row: number, rows: number): Shift {
  return { kind: "delete", sheet, area: wholeRows(row, rows) };
}

/** Makes the looks of the name and destinations rows span a new width. */
export function bandEdits(grid: Grid, block: TableBlock, wanted: number): Edit[] {
  const present = bandWidth(block.table.transposed, tableArea(block).columns);
  const changed = area(block.row, Math.min(present, wanted), 2, Math.abs(wanted - present));
  if (filledCells(grid, changed).length > 0) return [];
  return [...positionsIn(changed)].map((cell) =>
    cellEdit(grid.name, cell, { looksOf: wanted > present ? { row: cell.row, column: 0 } : UNTOUCHED }),
  );
}
