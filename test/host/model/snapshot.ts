import { addressOf, columnLetters, type Area } from "../../../src/core/model/address.js";
import type { Annotation } from "./annotations.js";
import { localAddress, normalised, WHOLE_SHEET } from "./areas.js";
import type { Book } from "./book.js";
import { valueOf, valueTypeOf } from "./content.js";
import { differences, PLAIN, type Border, type Format } from "./format.js";
import type { DetailedCell } from "./load.js";
import { runsOf } from "./rich-text.js";
import type { Sheet } from "./sheet.js";
import type { Validation } from "./validation.js";

export const VISIBILITIES = ["Visible", "Hidden", "VeryHidden"] as const;
const DEFAULT_WIDTH = 48;

/** A sheet with every default left out, so that two sheets that look and calculate alike are equal. */
interface SheetSnapshot {
  readonly position: number;
  readonly visibility: string;
  readonly cells: Record<string, DetailedCell>;
  /** By edge, as `B2 top` or `B2 left`, whichever of the two neighbours it was set on. */
  readonly borders: Record<string, Border>;
  /** Formats of whole rows and columns, by row number or column letter. */
  readonly lineFormats: Record<string, Partial<Format>>;
  readonly columnWidths: Record<string, number>;
  readonly hiddenRows: number[];
  readonly merges: string[];
  readonly validations: Record<string, Validation>;
  readonly annotations: Record<string, Annotation>;
  readonly conditionalFormats: string[];
  readonly tables: Record<string, string>;
}

export interface Snapshot {
  readonly sheets: Record<string, SheetSnapshot>;
  readonly names: Record<string, string>;
}

export function snapshotOf(book: Book): Snapshot {
  const scope = (sheetId?: string) => (sheetId === undefined ? "" : `${book.findSheet(sheetId)?.name}!`);
  return {
    sheets: Object.fromEntries(book.sheets.map((sheet, position) => [sheet.name, sheetSnapshot(sheet, position)])),
    names: Object.fromEntries(book.names.map(({ name, formula, sheetId }) => [scope(sheetId) + name, formula])),
  };
}

function sheetSnapshot(sheet: Sheet, position: number): SheetSnapshot {
  const rows = Object.entries(sheet.grid.getRowManager().getRowData());
  const columns = Object.entries(sheet.grid.getColumnManager().getColumnData());
  const lines = [
    ...rows.map(([row, data]) => [String(Number(row) + 1), differences(sheet.formats.of(data?.s))] as const),
    ...columns.map(
      ([column, data]) => [columnLetters(Number(column)), differences(sheet.formats.of(data?.s))] as const,
    ),
  ];
  const widths = columns.map(([column]) => [columnLetters(Number(column)), sheet.columnWidth(Number(column))] as const);
  return {
    position,
    visibility: VISIBILITIES[sheet.facade.getHiddenState()],
    ...cellsOf(sheet),
    lineFormats: Object.fromEntries(lines.filter(([, format]) => Object.keys(format).length > 0)),
    columnWidths: Object.fromEntries(widths.filter(([, width]) => width !== DEFAULT_WIDTH)),
    hiddenRows: rows.filter(([, data]) => data?.hd).map(([row]) => Number(row) + 1),
    merges: sheet.merges.map(localAddress).sort(),
    validations: validationsOf(sheet),
    annotations: Object.fromEntries(sheet.annotations.all.map(({ cell, annotation }) => [addressOf(cell), annotation])),
    conditionalFormats: sheet.conditionalFormats.map((areas) => normalised(areas).map(localAddress).join(",")),
    tables: Object.fromEntries(sheet.tables.map(({ name, area }) => [name, localAddress(area)])),
  };
}

function cellsOf(sheet: Sheet): Pick<SheetSnapshot, "cells" | "borders"> {
  const cells: Record<string, DetailedCell> = {};
  const borders: Record<string, Border> = {};
  sheet.forEachCell(WHOLE_SHEET, (row, column, cell) => {
    const format = sheet.formats.at(row, column);
    const { top, left, bottom, right, ...look } = format === PLAIN ? ({} as Partial<Format>) : differences(format);
    const [type, formula, address] = [valueTypeOf(cell), sheet.formula(row, column), addressOf({ row, column })];
    const detailed: DetailedCell = {
      ...(type !== "Empty" && (type === "Error" ? { error: String(valueOf(cell)) } : { value: valueOf(cell) })),
      ...(formula && { formula }),
      ...(runsOf(cell) && { runs: runsOf(cell) }),
      ...look,
    };
    const isLikeItsLine = !cell.s && type === "Empty";
    if (Object.keys(detailed).length > 0 && !isLikeItsLine) cells[address] = detailed;
    if (top) borders[`${address} top`] = top;
    if (left) borders[`${address} left`] = left;
    if (bottom) borders[`${addressOf({ row: row + 1, column })} top`] = bottom;
    if (right) borders[`${addressOf({ row, column: column + 1 })} left`] = right;
  });
  return { cells, borders };
}

function validationsOf(sheet: Sheet): Record<string, Validation> {
  const alike = new Map<string, Area[]>();
  for (const { area, item } of sheet.validations.within(WHOLE_SHEET)) {
    const key = JSON.stringify(item);
    alike.set(key, [...(alike.get(key) ?? []), area]);
  }
  return Object.fromEntries(
    [...alike].flatMap(([key, areas]) =>
      normalised(areas).map((place) => [localAddress(place), JSON.parse(key) as Validation]),
    ),
  );
}
