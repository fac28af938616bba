import type { Block, Sheet, TableBlock } from "../model/blocks.js";
import { serialFromDateTime, type DateSystem } from "../model/date-time.js";
import { cellAt, isBlankRow, rowAt, widthAt, type Cell, type Grid, type Row } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { mapBlocks } from "../model/map-blocks.js";
import { columnAt, rowCount, valueAt, type Table } from "../model/table.js";
import { withoutHiddenValues } from "../read/merges.js";
import { isMissingMarker, readValue } from "../read/read-value.js";
import type { Pausable } from "../support/pausable.js";
import { resolveLines } from "../templates/lines.js";
import { quote } from "../text/wording.js";
import { asStarTable } from "./found-tables.js";
import { withoutBrokenTables } from "./pick-tables.js";
import { cellFor, layTable, refuseCutShort, tableCells, UnwritableError } from "./table-cells.js";

export interface DocumentOptions {
  /** Cells that could not be read and tables with a broken header stay as typed, instead of going missing. */
  readonly keepUnread?: boolean;
}

const EMPTY_ROW: Row = [];
const COLONS = { column: ":", table: "::", file: ":::" };

/** A sheet as it is to be written: its cells, and its blocks at their new rows. */
export interface LaidSheet {
  readonly source: Sheet;
  readonly rows: Row[];
  readonly blocks: readonly Block[];
}

/**
 * Whole documents as typed cells: each sheet's blocks as they now are, with the comments beside and between them.
 * Throws a `DataError` for a table that would not read back whole.
 */
export function* layOutSheets(
  sheets: readonly Sheet[],
  dateSystem: DateSystem,
  { keepUnread = false }: DocumentOptions = {},
): Pausable<LaidSheet[]> {
  const laid: LaidSheet[] = [];
  for (const source of withChoicesAsRead(keepUnread ? sheets : withoutBrokenTables(sheets), dateSystem)) {
    const grid = withoutHiddenValues(source.grid);
    const rows: Row[] = [];
    const blocks: Block[] = [];
    let [end, followsFound] = [0, false];
    for (const block of source.blocks) {
      const isFound = block.kind === "table" && block.found !== undefined;
      const gap = isFound || followsFound ? Math.min(rows.length, 1) : gapAbove(grid, block, end);
      for (let left = gap; left > 0; left--) rows.push(EMPTY_ROW);
      followsFound = isFound;
      const row = rows.length;
      for (const line of blockRows(grid, block, dateSystem, keepUnread)) rows.push(line);
      end = block.row + block.rows;
      blocks.push({ ...block, row, rows: rows.length - row, ...(isFound && { found: undefined }) });
      yield;
    }
    laid.push({ source, rows, blocks });
  }
  return laid;
}

/** The blank rows between a block and the one before it, which ended at `end`. Blocks that are gone leave one. */
function gapAbove(grid: Grid, { kind, row }: Block, end: number): number {
  let above = row;
  while (above > end && isBlankRow(rowAt(grid, above - 1))) above--;
  if (above === end) return row - end;
  // At the top, a comment such as "Note:" would turn into metadata.
  return end > 0 || kind === "comment" ? 1 : 0;
}

function blockRows(grid: Grid, block: Block, dateSystem: DateSystem, keepUnread: boolean): Row[] {
  const retimed = (row: Row): Row => inDateSystem(row, dateSystem);
  if (block.kind === "template") return [retimed([COLONS[block.level] + block.subject, ...block.cells])];
  if (block.kind === "directive") {
    const beside = block.rows > 0 ? rowAt(grid, block.row).slice(1) : [];
    return [[`***${block.name}`, ...beside], ...block.cells].map(retimed);
  }
  if (block.kind === "table" && block.found) return tableCells(asStarTable(block.table), dateSystem);
  if (block.kind !== "table" || block.broken)
    return Array.from({ length: block.rows }, (_, offset) => retimed(rowAt(grid, block.row + offset)));

  return tableRows(grid, block, dateSystem, keepUnread).map((cells, offset) => {
    const row = block.row + offset;
    const hasComment = offset < block.rows && widthAt(grid, row) > cells.length;
    return hasComment ? [...cells, ...retimed(rowAt(grid, row).slice(cells.length))] : cells;
  });
}

function tableRows(grid: Grid, block: TableBlock, dateSystem: DateSystem, keepUnread: boolean): Cell[][] {
  const { table } = block;
  refuseAlteredHeader(table);
  const rows = layTable(table, rowCount(table), (index, row) => {
    const column = columnAt(table, index);
    const value = valueAt(column, row);
    const typed = value === null && keepUnread ? cellAt(grid, cellOf(block, index, row)) : undefined;
    return typed === undefined || isMissingMarker(typed)
      ? cellFor(value, column.type, dateSystem)
      : inDateSystem([typed], dateSystem)[0]!;
  });
  refuseCutShort(table, rows);
  return rows;
}

/** Tables from JSON or from code can have names that cells would trim or split. */
function refuseAlteredHeader({ name, destinations, columns }: Table): void {
  const refuse = (fault: string): never => {
    throw new UnwritableError(`Table ${quote(name)} cannot be written: ${fault}. Rename it.`);
  };
  for (const destination of destinations)
    if (!/^\S+$/.test(destination)) refuse(`the destination ${quote(destination)} is empty or has a space in it`);
  for (const column of columns)
    if (column.name === "" || column.name !== column.name.trim())
      refuse(`the column name ${quote(column.name)} is empty or has a space at its end`);
}

/** The same days, counted as the workbook to be written counts them. */
function inDateSystem(row: Row, dateSystem: DateSystem): Row {
  if (!row.some((cell) => typeof cell === "object")) return row;
  return row.map((cell) => {
    if (typeof cell !== "object" || cell.kind !== "date" || cell.value === null) return cell;
    const serial = serialFromDateTime(cell.value, dateSystem);
    return serial === undefined ? cell.value : { ...cell, serial };
  });
}

/** A choice such as `1,250` is a value of its column, and only means the same under the sheet's own conventions. */
function withChoicesAsRead(sheets: readonly Sheet[], dateSystem: DateSystem): readonly Sheet[] {
  const changed = new Map<Block, Block>();
  for (const { sheet, line, property, target, column: name } of resolveLines(sheets)) {
    const column = target?.block.table.columns.find((column) => column.name === name);
    const [cell, ...rest] = line.cells;
    if (property !== "choice" || !column || column.type === "text" || typeof cell !== "string") continue;
    const decimal = sheet.decimal === "both" ? undefined : sheet.decimal;
    const { value } = readValue(cell, column.unit, { typed: false, decimal, dateOrder: sheet.dateOrder });
    if (value !== null) changed.set(line, { ...line, cells: [cellFor(value, column.type, dateSystem), ...rest] });
  }
  return changed.size === 0 ? sheets : sheets.map((sheet) => mapBlocks(sheet, (block) => changed.get(block) ?? block));
}
