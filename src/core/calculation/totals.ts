import type { Sheet, TableBlock } from "../model/blocks.js";
import { rowCount } from "../model/table.js";
import { readsOf } from "./reads.js";
import { columnPartsIn, type Resolver, type TableColumn } from "./resolver.js";
import { formulasOf, type ColumnRun } from "./runs.js";

/** A first or last cell that sums up its own column. */
export function isTotal(resolver: Resolver, place: TableColumn, run: ColumnRun): boolean {
  return (run.row === 0 || run.row >= rowCount(place.block.table) - 1) && sumsUpColumn(resolver, place, run);
}

export function sumsUpColumn(resolver: Resolver, { sheet, block, index }: TableColumn, run: ColumnRun): boolean {
  if (run.rows > 1) return false;
  const own = readsOf(resolver, run.formula, sheet, run.area)
    .flatMap(({ range }) => columnPartsIn(range))
    .filter((part) => part.block === block && part.index === index);
  return own.reduce((sum, { rows }) => sum + rows, 0) > 1 && own.some(({ row }) => row <= 1);
}

/** How many rows a table has above a last one that sums them up. */
export function lengthWithoutTotals(resolver: Resolver, sheet: Sheet, block: TableBlock): number {
  const length = rowCount(block.table);
  const hasTotals = block.table.columns.some((column, index) => {
    const last = formulasOf(sheet.grid, block)[index]?.runs.at(-1);
    return last?.row === length - 1 && length > 1 && isTotal(resolver, { sheet, block, index, column }, last);
  });
  return length - Number(hasTotals);
}
