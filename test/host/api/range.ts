import {
  area,
  cellCount,
  intersection,
  SHEET_ROWS,
  union,
  wholeRows,
  type Area,
} from "../../../src/core/model/address.js";
import {
  covers,
  isWholeColumns,
  isWholeRows,
  localAddress,
  mapCells,
  normalised,
  overlaps,
  quoteSheetName,
  WHOLE_SHEET,
} from "../model/areas.js";
import { clearContents, clearFormats, formatted, merge, paintMerge, unmerge } from "../model/edit.js";
import { asBoolean, asInteger, asText, ExcelError, invalidArgument, oneOf, required } from "../model/errors.js";
import { shiftCells } from "../model/insert-delete.js";
import { pasteAttachments, pasteContents } from "../model/paste.js";
import type { Sheet } from "../model/sheet.js";
import { ApiObject, objectType, type ObjectType } from "../wire/members.js";
import { LiveRange } from "./live-range.js";
import { assertShape, cellProperties } from "./range-cells.js";
import { formatMethods, rangeFormatType, shared } from "./range-format.js";
import { validationType } from "./validation.js";
import { worksheetType } from "./worksheet.js";

const MOST_MERGED_AREAS = 512;

export function rangeAt(sheet: Sheet, place: Area): ApiObject {
  if (place.rows < 1 || place.columns < 1 || !covers(WHOLE_SHEET, place))
    throw invalidArgument("The range is not on the sheet.");
  return rangeType(new LiveRange(sheet, place));
}

/** The range that an argument means, whether it is a range object or an address. */
export function rangeFrom(argument: unknown, sheet: Sheet): LiveRange {
  if (argument instanceof ApiObject && argument.self instanceof LiveRange) return argument.self;
  const address = asText(argument);
  return new LiveRange(
    ...sheet.book.locate(address.includes("!") ? address : `${quoteSheetName(sheet.name)}!${address}`),
  );
}

/** A range object as the formula that refers to it. Anything else is given back as it is. */
export function referenceText(argument: unknown): unknown {
  if (!(argument instanceof ApiObject && argument.self instanceof LiveRange)) return argument;
  const { sheet, area: place } = argument.self;
  return `=${quoteSheetName(sheet.name)}!${localAddress(place).replace(/[A-Z]+|\d+/g, "$$$&")}`;
}

const orNull = (sheet: Sheet, place: Area | undefined) => (place ? rangeAt(sheet, place) : null);
const areasOrNull = (sheet: Sheet, areas: Area[]) => (areas.length > 0 ? rangeAreasType({ sheet, areas }) : null);
const offset = (value: unknown) => asInteger(value, -SHEET_ROWS, SHEET_ROWS);

/** A smaller target grows to the source's size, and an exact multiple of it is tiled. */
function copyFormats({ sheet, area: target }: LiveRange, source: LiveRange): void {
  sheet.assertUnprotected();
  const from = source.area;
  const fit = (size: number, tile: number) => (size % tile === 0 ? size : tile);
  const to = area(target.row, target.column, fit(target.rows, from.rows), fit(target.columns, from.columns));
  const shown = (each: Sheet) => area(0, 0, each.grid.getRowCount(), each.grid.getColumnCount());
  const tile =
    isWholeRows(from) || isWholeColumns(from)
      ? (intersection(from, shown(source.sheet)) ?? area(from.row, from.column))
      : from;
  const formats = mapCells(tile, (row, column) => source.sheet.formats.at(row, column));
  const drawn = {
    ...to,
    rows: isWholeColumns(to) ? tile.rows : to.rows,
    columns: isWholeRows(to) ? tile.columns : to.columns,
  };
  mapCells(drawn, (row, column) =>
    sheet.formats.change(area(row, column), formats[(row - to.row) % tile.rows]![(column - to.column) % tile.columns]!),
  );
  const merges = source.sheet.merges.filter((each) => covers(from, each));
  unmerge(sheet, to);
  for (const each of merges)
    paintMerge(sheet, { ...each, row: each.row - from.row + to.row, column: each.column - from.column + to.column });
  formatted(sheet, to);
}

export const rangeAreasType: ObjectType<{ sheet: Sheet; areas: Area[] }> = objectType("RangeAreas", {
  properties: {
    Address: { get: ({ sheet, areas }) => areas.map((place) => sheet.address(place)).join(",") },
    AreaCount: { get: ({ areas }) => areas.length },
  },
  children: { Worksheet: { get: ({ sheet }) => worksheetType(sheet) } },
});

const conditionalFormatsType = objectType<LiveRange>("ConditionalFormatCollection", {
  methods: {
    GetCount: {
      run: ({ sheet, area: place }) =>
        sheet.conditionalFormats.filter((areas) => areas.some((each) => overlaps(each, place))).length,
    },
  },
});

const rangeType: ObjectType<LiveRange> = objectType("Range", {
  properties: {
    Address: { get: ({ sheet, area: place }) => sheet.address(place) },
    RowIndex: { get: (range) => range.area.row },
    ColumnIndex: { get: (range) => range.area.column },
    RowCount: { get: (range) => range.area.rows },
    ColumnCount: { get: (range) => range.area.columns },
    CellCount: { get: (range) => (cellCount(range.area) < 2 ** 31 ? cellCount(range.area) : -1) },
    RowHidden: {
      since: 2,
      get: ({ sheet, area: place }) => shared({ ...place, columns: 1 }, (row) => sheet.isRowHidden(row)),
      set: ({ sheet, area: place }, hidden) => {
        sheet.assertUnprotected();
        sheet.setRowsHidden(place, asBoolean(hidden));
      },
    },
    ...cellProperties,
  },
  children: {
    Worksheet: { get: ({ sheet }) => worksheetType(sheet) },
    Format: { get: (range) => rangeFormatType(range) },
    ConditionalFormats: { since: 6, get: conditionalFormatsType },
    DataValidation: { since: 8, get: (range) => validationType(range) },
  },
  methods: {
    GetCell: {
      run: ({ sheet, area: place }, [row, column]) =>
        rangeAt(sheet, area(place.row + offset(row), place.column + offset(column))),
    },
    GetRow: {
      run: ({ sheet, area: place }, [row]) =>
        rangeAt(sheet, { ...place, row: place.row + asInteger(row, 0, place.rows - 1), rows: 1 }),
    },
    GetColumn: {
      run: ({ sheet, area: place }, [column]) =>
        rangeAt(sheet, { ...place, column: place.column + asInteger(column, 0, place.columns - 1), columns: 1 }),
    },
    GetEntireRow: { run: ({ sheet, area: place }) => rangeAt(sheet, wholeRows(place.row, place.rows)) },
    GetEntireColumn: {
      run: ({ sheet, area: place }) => rangeAt(sheet, area(0, place.column, SHEET_ROWS, place.columns)),
    },
    GetBoundingRect: {
      run: ({ sheet, area: place }, [other]) => rangeAt(sheet, union(place, rangeFrom(other, sheet).area)),
    },
    GetIntersectionOrNullObject: {
      since: 4,
      run: ({ sheet, area: place }, [other]) => orNull(sheet, intersection(place, rangeFrom(other, sheet).area)),
    },
    GetUsedRange: {
      run: ({ sheet, area: place }, [valuesOnly]) =>
        rangeAt(sheet, required(sheet.usedArea(valuesOnly === true, place), "A used range")),
    },
    GetUsedRangeOrNullObject: {
      since: 4,
      run: ({ sheet, area: place }, [valuesOnly]) => orNull(sheet, sheet.usedArea(valuesOnly === true, place)),
    },
    GetSpecialCellsOrNullObject: {
      since: 9,
      run: ({ sheet, area: place }, [type]) => {
        oneOf(type, ["DataValidations"]);
        // Asked of a single cell, Excel searches the whole sheet.
        const found = sheet.validations.within(cellCount(place) === 1 ? WHOLE_SHEET : place);
        return areasOrNull(sheet, normalised(found.map((patch) => patch.area)));
      },
    },
    GetMergedAreasOrNullObject: {
      since: 13,
      run: ({ sheet, area: place }) => {
        // As reported of Excel, a merge whose first cell lies outside the range is missed.
        const merges = sheet.merges.filter(({ row, column }) => covers(place, area(row, column)));
        if (merges.length > MOST_MERGED_AREAS)
          throw new ExcelError("GeneralException", "The range has too many merged areas.");
        return areasOrNull(sheet, merges);
      },
    },
    Merge: { since: 2, writes: true, run: ({ sheet, area: place }) => merge(sheet, place) },
    Unmerge: { since: 2, writes: true, run: ({ sheet, area: place }) => unmerge(sheet, place) },
    Select: { run: ({ sheet, area: place }) => sheet.book.select(sheet, [place], { reveal: true }) },
    Insert: {
      writes: true,
      run: ({ sheet, area: place }, [shift]) => {
        shiftCells(sheet, {
          kind: "insert",
          axis: oneOf(shift, ["Down", "Right"]) === "Down" ? "vertical" : "horizontal",
          area: place,
        });
        return rangeAt(sheet, place);
      },
    },
    Delete: {
      writes: true,
      run: ({ sheet, area: place }, [shift]) =>
        shiftCells(sheet, {
          kind: "delete",
          axis: oneOf(shift, ["Up", "Left"]) === "Up" ? "vertical" : "horizontal",
          area: place,
        }),
    },
    Clear: {
      writes: true,
      run: ({ sheet, area: place }, [applyTo]) => {
        const what = oneOf(applyTo ?? "All", ["All", "Formats", "Contents"]);
        if (what !== "Formats") clearContents(sheet, place);
        if (what !== "Contents") clearFormats(sheet, place);
        if (what !== "All") return;
        sheet.validations.clear(place);
        sheet.annotations.clear(place);
      },
    },
    CopyFrom: {
      since: 9,
      writes: true,
      run: (range, [source, type, skipBlanks, transpose]) => {
        if (skipBlanks || transpose) {
          throw new ExcelError("ApiNotFound", "The stand-in host copies without skipping or transposing.");
        }
        const [what, from] = [oneOf(type ?? "All", ["All", "Formats", "Formulas"]), rangeFrom(source, range.sheet)];
        if (what !== "Formats") pasteContents(from, range);
        if (what !== "Formulas") copyFormats(range, from);
        if (what === "All") pasteAttachments(from, range);
      },
    },
    _ValidateArraySize: { since: 3, run: (range, [rows, columns]) => assertShape(range.area, rows, columns) },
    ...formatMethods,
  },
});
