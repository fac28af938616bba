import type { Edit, Shift } from "../edits/plan.js";
import { SHEET_ROWS } from "../model/address.js";
import { blockAt, type Sheet, type TableBlock } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellText, type Cell } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { findCutOff } from "../read/cut-off.js";
import { groupBy } from "../support/group-by.js";
import { lineMarker, resolveLines, type Located, type ResolvedLine } from "../templates/lines.js";
import type { Subject } from "../templates/subject.js";
import { quote } from "../text/wording.js";
import { isEmptyRow, lineEdits } from "./place-rows.js";
import { prettyEdits } from "./prettify.js";
import { deleteRows, insertRows } from "./table-room.js";

/** A template line to write for a table. */
export interface NewLine extends Located {
  readonly cells: readonly Cell[];
}

export function markerFor({ block, column }: Subject, property: string): string {
  const name = column?.name ?? block.table.name;
  if (name.includes(":"))
    throw new StarTableError(`A template line cannot name ${quote(name)}, because of its colon. Rename it first.`);
  return lineMarker(column ? "column" : "table", name, property);
}

/** Where a table's next template line goes: after its last one before the next table, or else below the table. */
export function placeForLines(
  sheet: Sheet,
  block: TableBlock,
  own: readonly ResolvedLine[],
): { row: number; isFirst: boolean; needsGap: boolean } {
  const next = sheet.blocks.find(({ kind, row }) => kind === "table" && row > block.row)?.row ?? SHEET_ROWS;
  const last = own.findLast((each) => each.sheet === sheet && each.line.row > block.row && each.line.row < next);
  if (last) return { row: last.line.row + 1, isFirst: false, needsGap: false };
  const cutOff = findCutOff(sheet.grid, block);
  const row = cutOff ? cutOff.first + cutOff.rows : block.row + block.rows;
  return { row, isFirst: true, needsGap: !isEmptyRow(sheet.grid, row) && blockAt(sheet, row)?.kind !== "template" };
}

/** Deletes a line's row. One that keeps a comment from joining the table above it leaves an empty row. */
export function deleteLine({ sheet, line: { row } }: ResolvedLine): Shift[] {
  let next = row;
  while (blockAt(sheet, next)?.kind === "template") next++;
  const isBarrier = blockAt(sheet, row - 1)?.kind === "table" && blockAt(sheet, next)?.kind === "comment";
  return [deleteRows(sheet.grid.name, row, 1), ...(isBarrier ? [insertRows(sheet.grid.name, row, 1)] : [])];
}

/** Inserts lines below their tables, each line once. */
export function addLines(workbook: Workbook, lines: readonly NewLine[]): Edit[] {
  const present = groupBy(resolveLines(workbook.sheets), ({ target }) => target?.block);
  return [...groupBy(lines, ({ sheet }) => sheet)].flatMap(([sheet, onSheet]) => {
    const { name } = sheet.grid;
    let inserted = 0;
    const tables = [...groupBy(onSheet, ({ block }) => block)].sort(([a], [b]) => a.row - b.row);
    return tables.flatMap(([block, own]): Edit[] => {
      const { row, isFirst, needsGap } = placeForLines(sheet, block, present.get(block) ?? []);
      const distinct = new Map(own.map(({ cells }) => [JSON.stringify(cells.map(cellText)), [...cells]]));
      const added = [...(isFirst ? [[]] : []), ...distinct.values()];
      const [top, rows] = [row + inserted, added.length + Number(needsGap)];
      inserted += rows;
      return [insertRows(name, top, rows), ...lineEdits(name, top, added), ...prettyEdits(workbook, name, top, added)];
    });
  });
}
