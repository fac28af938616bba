import { intersection, lastCell, type Area } from "../model/address.js";
import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { placeOf, tableArea } from "../model/layout.js";
import type { Column } from "../model/table.js";

/** What a template line would name to speak of some cells. */
export interface Subject {
  readonly block: TableBlock;
  /** Where the cells are all of one column. */
  readonly column?: Column;
}

/** Cells outside every table belong to the one above them, or else to the sheet's first. No line can name a found table. */
export function subjectOf(sheet: Sheet, area: Area): Subject | undefined {
  const tables = tableBlocks(sheet).filter(({ found }) => !found);
  const block = tables.findLast(({ row }) => row <= area.row) ?? tables[0];
  if (!block) return undefined;
  const [first, last] = [placeOf(block, area), placeOf(block, lastCell(area))];
  const isInOneColumn =
    area.row >= block.row + 2 && intersection(area, tableArea(block)) && first.column === last.column;
  return { block, column: isInOneColumn ? block.table.columns[first.column] : undefined };
}
