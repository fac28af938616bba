import { area, lastCell, type Area } from "../../model/address.js";
import type { Sheet, TableBlock } from "../../model/blocks.js";
import { cellOf } from "../../model/layout.js";

/** Rows of values that come or go in one place. Rows are counted from a table's first value. */
export interface RowChange {
  readonly sheet: Sheet;
  readonly block: TableBlock;
  /** How many rows the calculation knew before, without a row of totals. */
  readonly length: number;
  readonly at: number;
  /** Negative for rows that go. */
  readonly amount: number;
}

/** The first and last row of a table that an area spans. They may lie outside it. */
export interface RowSpan {
  readonly first: number;
  readonly last: number;
}

export function spanOf({ block }: RowChange, range: Area): RowSpan {
  const [top, end] = [cellOf(block, 0, 0), lastCell(range)];
  return block.table.transposed
    ? { first: range.column - top.column, last: end.column - top.column }
    : { first: range.row - top.row, last: end.row - top.row };
}

/** The area with other rows of the table, and the same columns. */
export function withSpan({ block }: RowChange, range: Area, { first, last }: RowSpan): Area {
  const top = cellOf(block, 0, 0);
  return block.table.transposed
    ? area(range.row, top.column + first, range.rows, last - first + 1)
    : area(top.row + first, range.column, last - first + 1, range.columns);
}

/** Whether an area lies among the table's columns, in whichever of its rows. */
export function isAlong({ block }: RowChange, range: Area): boolean {
  const [top, { columns, transposed }] = [cellOf(block, 0, 0), block.table];
  const [start, extent] = transposed ? [range.row - top.row, range.rows] : [range.column - top.column, range.columns];
  return start < columns.length && start + extent > 0;
}

/** Where a row is afterwards; undefined if it goes. */
export function rowAfter({ at, amount }: RowChange, row: number): number | undefined {
  if (row < at) return row;
  return row < at - amount ? undefined : row + amount;
}
