import type { ICellData } from "@univerjs/presets";
import { area, cellCount, contains, type Area } from "../../../src/core/model/address.js";
import { isUnbounded, mapCells, overlaps, without } from "../model/areas.js";
import { displayed, entered, valueOf, valueTypeOf, type Value } from "../model/content.js";
import { changeFormat, enter, formatted } from "../model/edit.js";
import { asText, invalidArgument } from "../model/errors.js";
import type { CellWrite } from "../model/sheet.js";
import type { Call, Property } from "../wire/members.js";
import type { LiveRange } from "./live-range.js";

const MOST_CELLS_READ = 5_000_000;

/** Excel gives null, and no error, for whole rows or columns and for too many cells. */
function read<T>(
  { sheet, area: place }: LiveRange,
  { host }: Call,
  item: (cell: ICellData | undefined, row: number, column: number) => T,
): T[][] | null {
  if (host.switches.nullValues || isUnbounded(place) || cellCount(place) > MOST_CELLS_READ) return null;
  host.stats.cellsRead += cellCount(place);
  const cellAt = sheet.cellFinder();
  return mapCells(place, (row, column) => item(cellAt(row, column), row, column));
}

export function assertShape(place: Area, rows: unknown, columns: unknown): void {
  if (rows !== place.rows || columns !== place.columns) {
    throw invalidArgument(
      "The number of rows or columns in the input array doesn't match the size or dimensions of the range.",
    );
  }
}

/** Calls `visit` for each item of an array that has the range's shape, or for each cell with a bare value. */
export function forEachItem(
  { sheet, area: place }: LiveRange,
  input: unknown,
  visit: (row: number, column: number, item: unknown) => void,
): void {
  if (isUnbounded(place)) throw invalidArgument("The cells of whole rows or columns cannot be written.");
  const items = Array.isArray(input) ? (input as unknown[][]) : mapCells(place, () => input);
  for (const line of items.length > 0 ? items : [[]])
    assertShape(place, items.length, Array.isArray(line) ? line.length : -1);
  // As reported of Excel: rows that a filter hides are passed over, and what was meant for them lands further down.
  let next = 0;
  for (let row = place.row; row < place.row + place.rows; row++) {
    if (place.rows > 1 && sheet.isFilteredOut(row)) continue;
    items[next++]!.forEach((item, offset) => visit(row, place.column + offset, item));
  }
}

function write(range: LiveRange, input: unknown, { host }: Call): void {
  const { sheet } = range;
  const writes: CellWrite[] = [];
  forEachItem(range, input, (row, column, item) => {
    if (item === null) return;
    if (typeof item === "object") throw invalidArgument("A cell takes text, a number or a boolean.");
    writes.push([
      row,
      column,
      entered(item as Value, sheet.formats.at(row, column).numberFormat, host.switches.date1904),
    ]);
  });
  enter(sheet, range.area, writes);
}

function writeNumberFormats(range: LiveRange, input: unknown): void {
  const { sheet, area: place } = range;
  const changeOf = (code: unknown) => ({ numberFormat: /^(general)?$/i.test(asText(code)) ? "General" : asText(code) });
  const single = Array.isArray(input) && input.length === 1 && (input[0] as unknown[]).length === 1;
  const whole: unknown = single ? (input as unknown[][])[0]![0] : input;
  if (whole === null) throw invalidArgument("null is no number format for a whole range.");
  if (typeof whole === "string") return changeFormat(sheet, place, changeOf(whole));
  sheet.assertUnprotected();
  forEachItem(
    range,
    input,
    (row, column, code) => code === null || sheet.formats.change(area(row, column), changeOf(code)),
  );
  formatted(sheet, place);
}

/** True when the areas hold every cell of the range, false when none, and null when some. */
function coverage(place: Area, areas: readonly Area[]): boolean | null {
  if (!areas.some((each) => overlaps(each, place))) return false;
  return areas.reduce((rest, each) => rest.flatMap((part) => without(part, each)), [place]).length === 0 || null;
}

/** The properties of a range that tell what its cells hold. */
export const cellProperties: Record<string, Property<LiveRange>> = {
  Values: {
    get: (range, call) => read(range, call, valueOf),
    set: write,
  },
  ValueTypes: { get: (range, call) => read(range, call, valueTypeOf) },
  Formulas: {
    get: (range, call) => {
      const spills = range.sheet.spills.filter((spill) => overlaps(spill, range.area));
      return read(range, call, (cell, row, column) => {
        if (cell?.f || cell?.si) return range.sheet.formula(row, column);
        return spills.some((spill) => contains(spill, { row, column })) ? "" : valueOf(cell);
      });
    },
    set: write,
  },
  NumberFormat: {
    get: (range, call) => read(range, call, (_, row, column) => range.sheet.formats.at(row, column).numberFormat),
    set: writeNumberFormats,
  },
  Text: {
    get: (range, call) =>
      read(range, call, (cell, row, column) =>
        displayed(valueOf(cell), range.sheet.formats.at(row, column).numberFormat, call.host.switches.date1904),
      ),
  },
  HasSpill: { since: 12, get: ({ sheet, area: place }) => coverage(place, sheet.spills) },
  SavedAsArray: {
    since: 12,
    get: ({ sheet, area: place }) => coverage(place, [...sheet.spills, ...sheet.arrayFormulas]),
  },
};
