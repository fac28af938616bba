import { dataBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { cellAt, cellText, isBlank } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { valueAt, type Column, type Table } from "../model/table.js";
import { isCovered } from "../read/merges.js";
import { isMissingMarker } from "../read/read-value.js";

/** A cell that could not be read keeps its text, as an expression does, so that `12 mm` becoming `21 mm` is a change. */
export function comparableTable({ grid }: Sheet, block: TableBlock): Table {
  const withUnread = (column: Column, index: number): Column => {
    let texts: Map<number, string> | undefined;
    for (let row = 0; row < column.values.length; row++) {
      if (valueAt(column, row) !== null) continue;
      const place = cellOf(block, index, row);
      const cell = isCovered(grid, place) ? "" : cellAt(grid, place);
      if (!isBlank(cell) && !isMissingMarker(cell)) (texts ??= new Map(column.expressions)).set(row, cellText(cell));
    }
    return texts ? { ...column, expressions: texts } : column;
  };
  return { ...block.table, columns: block.table.columns.map(withUnread) };
}

export function comparableTables(sheets: readonly Sheet[]): Table[] {
  return sheets.flatMap((sheet) =>
    dataBlocks(sheet).flatMap((block) => (block.broken ? [] : comparableTable(sheet, block))),
  );
}
