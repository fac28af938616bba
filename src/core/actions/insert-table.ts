import type { Looks } from "../edits/looks.js";
import type { Edit, Plan } from "../edits/plan.js";
import { area, wholeRows, type Area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import type { TableSpec } from "../model/spec.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { templateIn } from "../settings/stored-template.js";
import { groupBy } from "../support/group-by.js";
import { atOnce } from "../support/pausable.js";
import { count, quote } from "../text/wording.js";
import { withDropDowns } from "./drop-downs.js";
import { instanceLines, type Instance } from "./instance.js";
import { freeSheetName, sheetNames, tableNames } from "./names.js";
import { newSheetEdits } from "./new-sheet.js";
import { placeBlock, type Lines } from "./place-rows.js";
import { prettyEdits } from "./prettify.js";

/** A row of a sheet, or without one below its last block; or a new sheet, named as near to this as can be. */
export type Place = { readonly sheet: string; readonly row?: number } | { readonly newSheet: string };

export interface Placed {
  readonly edits: Edit[];
  readonly sheet: string;
  /** The rows that the lines take, and the empty one below. */
  readonly area: Area;
}

/** Puts lines at a place, prettified. */
export function placeLines(workbook: Workbook, place: Place, lines: Lines): Placed {
  if ("newSheet" in place) {
    const sheet = freeSheetName(place.newSheet, sheetNames(workbook));
    return { edits: atOnce(newSheetEdits(workbook, sheet, lines)), sheet, area: wholeRows(0, lines.length + 1) };
  }
  const sheet = sheetNamed(workbook, place.sheet);
  const { edits, row } = placeBlock(sheet, place.row ?? endOfBlocks(sheet), lines);
  return {
    edits: [...edits, ...prettyEdits(workbook, place.sheet, row, lines)],
    sheet: place.sheet,
    area: wholeRows(row, lines.length + 1),
  };
}

/** Comments count too, but not a stray one far below. */
function endOfBlocks({ blocks }: Sheet): number {
  return blocks.reduce((end, { kind, row, rows }) => (kind === "comment" && row > end + 100 ? end : row + rows), 0);
}

/** The plan that makes placed lines, with their drop-downs, and goes to the first. */
export function planPlaced(workbook: Workbook, looks: Looks, label: string, placed: readonly Placed[]): Plan {
  const select = placed[0] && { sheet: placed[0].sheet, area: area(placed[0].area.row, 0) };
  return withDropDowns(workbook, looks, { label, edits: placed.flatMap(({ edits }) => edits), select }, placed);
}

export function planInsertTable(workbook: Workbook, looks: Looks, place: Place, instance: Instance): Plan {
  const label = `insert table ${quote(instance.name?.trim() ?? instance.pattern.block.table.name)}`;
  return planPlaced(workbook, looks, label, [
    placeLines(workbook, place, instanceLines(instance, workbook.dateSystem)),
  ]);
}

/** The template file's patterns that must have a table and have none. */
export function missingTables(workbook: Workbook): TableSpec[] {
  const present = new Set(tableNames(workbook));
  return templateIn(workbook.stored)?.required.filter(({ block }) => !present.has(block.table.name)) ?? [];
}

/** Each goes on a sheet named like its own in the template file; those of a CSV file go on `fallback`. */
export function planInsertMissing(workbook: Workbook, looks: Looks, fallback: string): Plan {
  const missing = missingTables(workbook).filter(({ block }) => !block.broken);
  if (missing.length === 0) throw new StarTableError("No table that can be inserted is missing.");
  const existing = (name: string): string | undefined =>
    sheetNames(workbook).find((sheet) => sheet.toLowerCase() === name.toLowerCase());
  const placed = [...groupBy(missing, ({ grid }) => existing(grid.name || fallback) ?? grid.name)].map(
    ([name, patterns]) => {
      const lines = patterns.flatMap((pattern, index) => [
        ...(index > 0 ? [[], []] : []),
        ...instanceLines({ pattern }, workbook.dateSystem),
      ]);
      return placeLines(workbook, existing(name) ? { sheet: name } : { newSheet: name }, lines);
    },
  );
  return planPlaced(workbook, looks, `insert ${count(missing.length, "missing table")}`, placed);
}
