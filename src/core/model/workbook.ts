import { tableBlocks, type Sheet, type TableBlock } from "./blocks.js";
import type { DateSystem } from "./date-time.js";
import type { Definitions } from "./definitions.js";
import { StarTableError } from "./errors.js";
import type { Column } from "./table.js";

/** An open workbook, read and checked: all that a plan may rest on. */
export interface Workbook extends Definitions {
  readonly sheets: readonly Sheet[];
  readonly dateSystem: DateSystem;

  /** What we keep in the workbook's settings, by key. */
  readonly stored: ReadonlyMap<string, string>;
}

export function sheetNamed(workbook: Workbook, name: string): Sheet {
  const sheet = workbook.sheets.find(({ grid }) => grid.name === name);
  if (!sheet) throw new StarTableError(`Sheet "${name}" was renamed or deleted in the meantime.`);
  return sheet;
}

/** Names a table so that it can be found again in a later reading. */
export interface TableRef {
  readonly sheet: string;
  readonly row: number;
  readonly name: string;
}

export interface ColumnRef extends TableRef {
  readonly column: string;
  /** Tells apart columns of one name. */
  readonly index: number;
}

export function refOf(sheet: Sheet, { row, table }: TableBlock): TableRef {
  return { sheet: sheet.grid.name, row, name: table.name };
}

/** The table may have moved, as long as its name leaves no doubt. */
export function findTable(workbook: Workbook, ref: TableRef): { sheet: Sheet; block: TableBlock } {
  const sheet = sheetNamed(workbook, ref.sheet);
  const named = tableBlocks(sheet).filter(({ table }) => table.name === ref.name);
  const block = named.length === 1 ? named[0] : named.find(({ row }) => row === ref.row);
  if (!block)
    throw new StarTableError(
      `Table "${ref.name}" was moved, renamed or deleted in the meantime. Click in it and try again.`,
    );
  return { sheet, block };
}

export function findColumn(
  workbook: Workbook,
  ref: ColumnRef,
): { sheet: Sheet; block: TableBlock; index: number; column: Column } {
  const found = findTable(workbook, ref);
  const { columns } = found.block.table;
  const index =
    columns[ref.index]?.name === ref.column ? ref.index : columns.findIndex(({ name }) => name === ref.column);
  if (index < 0) throw new StarTableError(`Column "${ref.column}" was renamed or deleted in the meantime.`);
  return { ...found, index, column: columns[index]! };
}
