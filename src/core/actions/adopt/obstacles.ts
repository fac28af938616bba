import { siteName, sitesOf, type Site } from "../../calculation/sites.js";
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
import { cellAt, filledCells, formulaAt, SPILLED } from "../../model/grid.js";
import { cellOf, NAME, tableArea, valuesArea } from "../../model/layout.js";
import type { Workbook } from "../../model/workbook.js";
import { endsTable } from "../../read/markers.js";
import { pointsInto, referencesIn } from "../../syntax/references.js";
import type { Adoption } from "./layout.js";
import { movedArea } from "./spread.js";

export interface Reader {
  readonly site: Site;
  readonly area: Area;
}

/** By sheet, the ranges that formulas and names read there. */
export function readersIn(workbook: Workbook): (sheet: Sheet) => Reader[] {
  const reads = sitesOf(workbook).flatMap((site) =>
    referencesIn(site.formula).map((reference) => ({ site, reference })),
  );
  return ({ grid }) =>
    reads.flatMap(({ site, reference }) =>
      pointsInto(reference, site.sheet, grid.name) ? { site, area: reference.area } : [],
    );
}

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
  readers: readonly Reader[],
): string | undefined {
  const { row, rows } = valuesArea(block);
  return (
    excelTableIn(workbook, sheet, wholeRows(block.row, block.rows)) ??
    mergeIn(sheet, wholeRows(row, rows)) ??
    fixedCellOf(sheet, block, adoption) ??
    upsetReader(sheet, block, adoption, readers)
  );
}

/** The same for one that must move to get rows of its own. */
export function obstacleToMoving(
  workbook: Workbook,
  sheet: Sheet,
  block: TableBlock,
  adoption: Adoption,
  readers: readonly Reader[],
): string | undefined {
  const { grid } = sheet;
  const own = movedArea(sheet, block);
  const rewritten = adoption.rewritten.filter((cell) => contains(own, cell));
  const touching = readers.filter((reader) => intersection(reader.area, own));
  const straddling = touching.find(
    (reader) => union(own, reader.area).rows > own.rows || union(own, reader.area).columns > own.columns,
  );
  const raised = filledCells(grid, own).find((cell) => grid.partlyRaised?.has(keyOf(cell)));
  return (
    excelTableIn(workbook, sheet, own) ??
    mergeIn(sheet, own) ??
    (raised && `${addressOf(raised)} has raised text, which cannot be moved.`) ??
    (straddling && upsetting(sheet, straddling)) ??
    fixedCellOf(sheet, block, { ...adoption, rewritten }) ??
    upsetReader(sheet, block, { ...adoption, rewritten }, touching)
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
  const spilled = filledCells(grid, wholeRows(block.row, block.rows)).find((cell) => formulaAt(grid, cell) === SPILLED);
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
  readers: readonly Reader[],
): string | undefined {
  const sideways = shifts.filter((shift) => !isWholeRows(shift.area));
  const rows = wholeRows(block.row, block.rows + 1);
  const labels = block.table.transposed ? cellOf(block, 0, NAME).column : -1;
  // A range takes no notice of a gap that becomes a dash, but a lookup does of a label that becomes a name.
  const minds = (read: Area): boolean =>
    rewritten.some((cell) => contains(read, cell) && (cellCount(read) === 1 || cell.column === labels));
  const upset = readers.find(
    ({ area: read }) => intersection(read, rows) && (!shiftArea(read, sideways) || minds(read)),
  );
  return upset && upsetting(sheet, upset);
}

function upsetting({ grid }: Sheet, { site, area: read }: Reader): string {
  return `The formula in ${siteName(site, grid.name)} reads ${addressOf(read)}, which would change.`;
}
