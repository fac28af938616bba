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

/** Why a found table cannot safely become a StarTable where it stands, as a sentence. */
export function obstacleTo(
  workbook: Workbook,
  sheet: Sheet,
  block: TableBlock,
  adoption: Adoption,
  readers: readonly Reader[],
): string | undefined {
  const own = tableArea(block);
  const isExcelTable = (sheet.grid.definitions ?? workbook).excelTables?.some(
    (table) => table.sheet === sheet.grid.name && intersection(table.body, wholeRows(own.row, own.rows)),
  );
  if (isExcelTable) return "It is an Excel table. Choose Convert to Range under Table Design first.";
  return (
    neighbourOf(sheet, block) ?? fixedCellOf(sheet, block, adoption) ?? upsetReader(sheet, block, adoption, readers)
  );
}

function neighbourOf(sheet: Sheet, block: TableBlock): string | undefined {
  const { grid } = sheet;
  const own = tableArea(block);
  const rows = wholeRows(own.row, own.rows);
  const other = tableBlocks(sheet).find((each) => each !== block && intersection(tableArea(each), rows));
  if (other)
    return `It shares its rows with the table in ${addressOf(tableArea(other))}. Move one of them below the other.`;
  const [left] = filledCells(grid, area(own.row, 0, own.rows, own.column));
  if (left) return `${addressOf(left)} is to its left, and a StarTable starts in column A. Move that cell.`;
  const merge = grid.merges?.find((each) =>
    intersection(each, wholeRows(valuesArea(block).row, valuesArea(block).rows)),
  );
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
  { grid }: Sheet,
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
  return (
    upset && `The formula in ${siteName(upset.site, grid.name)} reads ${addressOf(upset.area)}, which would change.`
  );
}
