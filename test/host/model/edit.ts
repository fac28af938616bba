import { area, contains, intersection, type Area } from "../../../src/core/model/address.js";
import { covers, localAddress, mapCells, overlaps, without } from "./areas.js";
import type { Content } from "./content.js";
import { ExcelError } from "./errors.js";
import { PLAIN, type Format } from "./format.js";
import type { CellWrite, Sheet } from "./sheet.js";
import { publishTables } from "./tables.js";

function assertEditable(sheet: Sheet, place: Area): void {
  sheet.assertUnprotected();
  if (sheet.arrayFormulas.some((array) => overlaps(array, place) && !covers(place, array))) {
    throw new ExcelError("InvalidOperation", "You can't change part of an array.");
  }
}

function edited(sheet: Sheet, place: Area): void {
  sheet.book.emit("DataChanged", sheet.id, { address: localAddress(place), changeType: "RangeEdited" });
}

export function formatted(sheet: Sheet, place: Area): void {
  sheet.book.emit("FormatChanged", sheet.id, { address: localAddress(place) });
}

/** Enters contents in an area. What is aimed at a cell under a merge is lost, and a table grows into the row below. */
export function enter(sheet: Sheet, place: Area, writes: readonly CellWrite[]): void {
  assertEditable(sheet, place);
  const merges = sheet.merges.filter((merge) => overlaps(merge, place));
  const isCovered = ([row, column]: CellWrite) =>
    merges.some((merge) => contains(merge, { row, column }) && (row !== merge.row || column !== merge.column));
  sheet.store(writes.filter((write) => !isCovered(write)));
  for (const table of sheet.tables) {
    const { row, column, rows, columns } = table.area;
    const below = intersection(place, area(row + rows, column, place.rows, columns));
    const used = below && sheet.usedArea(true, below);
    if (used?.row === row + rows && !table.hasTotals) table.area = area(row, column, rows + used.rows, columns);
  }
  publishTables(sheet);
  if (writes.length > 0) edited(sheet, place);
}

export function fill(sheet: Sheet, place: Area, contentAt: (row: number, column: number) => Content): void {
  enter(sheet, place, mapCells(place, (row, column): CellWrite => [row, column, contentAt(row, column)]).flat());
}

export function clearContents(sheet: Sheet, place: Area): void {
  assertEditable(sheet, place);
  const writes: CellWrite[] = [];
  sheet.forEachCell(place, (row, column) => writes.push([row, column, { value: "" }]));
  sheet.store(writes);
  sheet.arrayFormulas = sheet.arrayFormulas.filter((array) => !covers(place, array));
  edited(sheet, place);
}

export function changeFormat(sheet: Sheet, place: Area, changes: Partial<Format>): void {
  sheet.assertUnprotected();
  sheet.formats.change(place, changes);
  formatted(sheet, place);
}

export function clearFormats(sheet: Sheet, place: Area): void {
  changeFormat(sheet, place, PLAIN);
  sheet.conditionalFormats = sheet.conditionalFormats
    .map((areas) => areas.flatMap((each) => without(each, place)))
    .filter((areas) => areas.length > 0);
  unmerge(sheet, place);
}

/** Takes apart every merge that reaches into an area. What was hidden under it shows again. */
export function unmerge(sheet: Sheet, place: Area): void {
  sheet.assertUnprotected();
  const merges = sheet.merges.filter((merge) => overlaps(merge, place));
  if (merges.length === 0) return;
  const ranges = merges.map((merge) => sheet.toRange(merge));
  sheet.book.run({ id: "sheet.mutation.remove-worksheet-merge" }, { ...sheet.target, ranges });
  for (const merge of merges) formatted(sheet, merge);
}

export function merge(sheet: Sheet, place: Area): void {
  sheet.assertUnprotected();
  sheet.forEachCell(place, (row, column) => {
    if (row !== place.row || column !== place.column) sheet.store([[row, column, { value: "" }]]);
  });
  paintMerge(sheet, place);
}

/** A merge that comes with pasted formats leaves the covered cells' contents, hidden. */
export function paintMerge(sheet: Sheet, place: Area): void {
  unmerge(sheet, place);
  sheet.reach(place);
  sheet.book.run({ id: "sheet.mutation.add-worksheet-merge" }, { ...sheet.target, ranges: [sheet.toRange(place)] });
  formatted(sheet, place);
}
