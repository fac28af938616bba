import { siteName } from "../../calculation/sites.js";
import { shiftArea } from "../../edits/adjust.js";
import { isWholeRows } from "../../edits/shifts.js";
import {
  addressOf,
  area,
  cellCount,
  contains,
  intersection,
  keyOf,
  union,
  wholeRows,
  type Area,
} from "../../model/address.js";
import { tableBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { cellAt, filledCells, formulaAt, spilledCells } from "../../model/grid.js";
import { cellOf, NAME, tableArea, valuesArea } from "../../model/layout.js";
import type { Workbook } from "../../model/workbook.js";
import { endsTable } from "../../read/markers.js";
import type { Adoption } from "./layout.js";
import type { FindReader, Reader } from "./readers.js";
import { movedArea } from "./spread.js";

/** The tables that share a table's rows. */
export function neighboursOf(sheet: Sheet, block: TableBlock): TableBlock[] {
  return tableBlocks(sheet).filter(
    (other) => other !== block && other.row < block.row + block.rows && block.row < other.row + other.rows,
  );
}

export function hasCellsToTheLeft({ grid }: Sheet, block: TableBlock): boolean {
  const { row, rows, column } = tableArea(block);
  return filledCells(grid, area(row, 0, rows, column)).length > 0;
}

/** Why a found table that has its rows to itself cannot safely become a StarTable where it stands, as a sentence. */
export function obstacleInPlace(
  workbook: Workbook,
  sheet: Sheet,
  block: TableBlock,
  adoption: Adoption,
  findReader: FindReader,
): string | undefined {
  const { row, rows } = valuesArea(block);
  return (
    excelTableIn(workbook, sheet, wholeRows(block.row, block.rows)) ??
    mergeIn(sheet, wholeRows(row, rows)) ??
    fixedCellOf(sheet, block, adoption) ??
    upsetReader(sheet, block, adoption, findReader)
  );
}

/** The same for one that must move to get rows of its own. */
export function obstacleToMoving(
  workbook: Workbook,
  sheet: Sheet,
  block: TableBlock,
  adoption: Adoption,
  findReader: FindReader,
): string | undefined {
  const { grid } = sheet;
  const own = movedArea(sheet, block);
  const rewritten = adoption.rewritten.filter((cell) => contains(own, cell));
  const straddling = findReader(own, (read) => cellCount(union(own, read)) > cellCount(own));
  const findTouching: FindReader = (cells, test) =>
    findReader(cells, (read) => intersection(read, own) !== undefined && test(read));
  const raised = filledCells(grid, own).find((cell) => grid.partlyRaised?.has(keyOf(cell)));
  return (
    excelTableIn(workbook, sheet, own) ??
    mergeIn(sheet, own) ??
    (raised && `${addressOf(raised)} has raised text, which cannot be moved.`) ??
    (straddling && upsetting(sheet, straddling)) ??
    fixedCellOf(sheet, block, { ...adoption, rewritten }) ??
    upsetReader(sheet, block, { ...adoption, rewritten }, findTouching)
  );
}

function excelTableIn(workbook: Workbook, { grid }: Sheet, cells: Area): string | undefined {
  const { excelTables = [] } = grid.definitions ?? workbook;
  return excelTables.some(({ sheet, body }) => sheet === grid.name && intersection(body, cells))
    ? "It is an Excel table. Choose Convert to Range under Table Design first."
    : undefined;
}

function mergeIn({ grid }: Sheet, cells: Area): string | undefined {
  const merge = grid.merges?.find((each) => intersection(each, cells));
  return merge && `${addressOf(merge)} is merged. Unmerge it.`;
}

function fixedCellOf({ grid }: Sheet, block: TableBlock, { rewritten }: Adoption): string | undefined {
  const values = valuesArea(block);
  const spilled = spilledCells(grid).find(({ row }) => row >= block.row && row < block.row + block.rows);
  if (spilled) return `A formula spills into ${addressOf(spilled)}.`;
  const special = rewritten.find((cell) => formulaAt(grid, cell) ?? grid.partlyRaised?.has(keyOf(cell)));
  if (special) return `The label in ${addressOf(special)} is a formula or has raised text, which a name cannot keep.`;
  const firsts = block.table.transposed ? [] : filledCells(grid, { ...values, columns: 1 });
  const ending = firsts.find(
    (cell) => endsTable(cellAt(grid, cell)) && !rewritten.some((gap) => keyOf(gap) === keyOf(cell)),
  );
  return ending && `${addressOf(ending)} would end a StarTable. Put another column first.`;
}

function upsetReader(
  sheet: Sheet,
  block: TableBlock,
  { shifts, rewritten }: Adoption,
  findReader: FindReader,
): string | undefined {
  const sideways = shifts.filter((shift) => !isWholeRows(shift.area));
  const rows = wholeRows(block.row, block.rows + 1);
  const labels = block.table.transposed ? cellOf(block, 0, NAME).column : -1;
  // A range takes no notice of a gap that becomes a dash, but a lookup does of a label that becomes a name.
  const minds = (read: Area): boolean =>
    rewritten.some((cell) => contains(read, cell) && (cellCount(read) === 1 || cell.column === labels));
  const upset = findReader(rows, (read) => (sideways.length > 0 && !shiftArea(read, sideways)) || minds(read));
  return upset && upsetting(sheet, upset);
}

function upsetting({ grid }: Sheet, { site, area: read }: Reader): string {
  return `The formula in ${siteName(site, grid.name)} reads ${addressOf(read)}, which would change.`;
}
