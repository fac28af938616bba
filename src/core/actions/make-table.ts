import { unitsOf } from "../calculation/sheet-policy.js";
import { refuseNewEvidence } from "../edits/lost-evidence.js";
import { cellEdit, type Edit, type Plan } from "../edits/plan.js";
import {
  addressOf,
  area,
  cellArea,
  cellCount,
  intersection,
  union,
  wholeRows,
  SHEET_ROWS,
  type Area,
} from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, filledCells, formulaAt, isBlank, type Cell, type Grid } from "../model/grid.js";
import { typeOfUnit } from "../model/table.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { touchesEvidence } from "../read/evidence.js";
import { inferUnit } from "../read/infer-unit.js";
import { endsTable, tableMarker } from "../read/markers.js";
import { headerText, type Heading } from "../read/read-header.js";
import { freeName, symbolFrom } from "../text/names.js";
import { quote } from "../text/wording.js";
import { isTableName } from "../write/table-cells.js";
import { placeholder } from "./edit-columns.js";
import { isEmptyRow, lineEdits, placeBlock } from "./place-rows.js";
import { prettyEdits } from "./prettify.js";
import { statedUnit } from "../find/stated-unit.js";
import { insertRows } from "./table-room.js";

/** A plain range with its headers in the first row, and the columns that it would make. */
export interface PlainRange {
  readonly sheet: string;
  readonly area: Area;
  readonly headings: readonly (Heading & { readonly isUnitUnknown?: true })[];
}

/** Looks at a selection. One cell stands for the filled cells around it. */
export function findPlainRange(sheet: Sheet, selection: Area): PlainRange {
  const { grid } = sheet;
  const filled = filledCells(grid, cellCount(selection) === 1 ? regionAround(grid, selection) : selection);
  if (filled.length === 0)
    throw new StarTableError("Select a range whose first row holds its headers, such as depth [m].");
  const range = filled.map(cellArea).reduce(union);
  const block = sheet.blocks.find(
    ({ kind, row, rows }) => kind !== "comment" && kind !== "metadata" && intersection(range, wholeRows(row, rows)),
  );
  if (block)
    throw new StarTableError(
      `${addressOf(range)} shares rows with a StarTable block. Select a plain range in rows of its own.`,
    );

  const units = unitsOf([sheet]);
  const isKnown = (unit: string): boolean => unit === "-" || units.knows(unit) || units.readingsOf(unit).length > 0;
  const names: string[] = [];
  const headings = Array.from({ length: range.columns }, (_, index) => {
    const [header = "", ...values] = columnCells(grid, range, index);
    const { title = "", unit: stated } = statedUnit(headerText(header).slice(0, 200), isKnown) ?? {};
    const inferred = inferUnit(values);
    // In "pile (main)" the brackets hold no unit, as the values are no numbers.
    const isUnit = stated && (inferred === "-" || values.every(isBlank) || stated === inferred);
    const name = freeName(symbolFrom(isUnit ? title : headerText(header)) || `column_${index + 1}`, names);
    names.push(name);
    if (isUnit) return { name, unit: stated };
    return inferred === "-" ? { name, unit: inferred, isUnitUnknown: true as const } : { name, unit: inferred };
  });
  return { sheet: grid.name, area: range, headings };
}

/** In place if the range has its rows to itself. Otherwise its values are copied below, and it stays. */
export function planMakeTable(
  workbook: Workbook,
  { sheet: sheetName, area: range, headings }: PlainRange,
  typedName: string,
): Plan {
  const sheet = sheetNamed(workbook, sheetName);
  const { grid } = sheet;
  const name = typedName.trim();
  const [names, units] = [headings.map((heading) => heading.name.trim()), headings.map(({ unit }) => unit.trim())];
  if (!isTableName(name)) throw new StarTableError("Give the table a name, of letters, digits and _.");
  if ([...names, ...units].some(endsTable) || new Set(names).size < names.length)
    throw new StarTableError("Give each column a unit, or - for none, and a name of its own.");
  if (addressOf(findPlainRange(sheet, range).area) !== addressOf(range))
    throw new StarTableError(`${addressOf(range)} changed in the meantime. Select it again.`);

  const values = Array.from({ length: range.rows - 1 }, (_, row) =>
    units.map((unit, column): Cell => {
      const cell = cellAt(grid, { row: range.row + 1 + row, column: range.column + column });
      return isBlank(cell) && (column === 0 || typeOfUnit(unit) !== "text") ? placeholder(unit, column) : cell;
    }),
  );
  const ending = values.findIndex(([first = ""]) => endsTable(first));
  if (ending >= 0)
    throw new StarTableError(
      `${addressOf({ row: range.row + 1 + ending, column: range.column })} starts like a StarTable marker and would end the table. Change it first.`,
    );
  const header = [[tableMarker({ name, transposed: false })], ["all"], names, units];
  const lines = [...header, ...values];
  const finish = (edits: Edit[], row: number, note?: string): Plan => {
    if (values.some((cells) => cells.some(touchesEvidence))) refuseNewEvidence(edits, sheet, row);
    return {
      label: `make table ${quote(name)}`,
      edits: [...edits, ...prettyEdits(workbook, sheetName, row, lines)],
      select: { sheet: sheetName, area: area(row, 0) },
      note,
    };
  };

  if (filledCells(grid, wholeRows(range.row, range.rows)).length > filledCells(grid, range).length) {
    const { edits, row } = placeBlock(sheet, Math.min(grid.rows.length, SHEET_ROWS - 1), lines);
    return finish(
      edits,
      row,
      "Other cells share the range's rows, so its values were copied to the end of the sheet and the range was left.",
    );
  }

  const above = range.row > 0 && !isEmptyRow(grid, range.row - 1) ? 3 : 2;
  const top = range.row + above - 2;
  const shifts: Edit[] = [
    ...(range.column > 0
      ? [{ kind: "delete" as const, sheet: sheetName, area: area(range.row, 0, range.rows, range.column) }]
      : []),
    ...(isEmptyRow(grid, range.row + range.rows) ? [] : [insertRows(sheetName, range.row + range.rows, 1)]),
    insertRows(sheetName, range.row + 1, 1),
    insertRows(sheetName, range.row, above),
  ];
  const gaps = values.flatMap((cells, row) =>
    cells.flatMap((content, column) => {
      const source = { row: range.row + 1 + row, column: range.column + column };
      return content === cellAt(grid, source) || formulaAt(grid, source)
        ? []
        : cellEdit(sheetName, { row: top + 4 + row, column }, { content });
    }),
  );
  return finish([...shifts, ...lineEdits(sheetName, top, header), ...gaps], top);
}

function columnCells(grid: Grid, range: Area, index: number): Cell[] {
  return Array.from({ length: range.rows }, (_, row) =>
    cellAt(grid, { row: range.row + row, column: range.column + index }),
  );
}

/** Grows an area for as long as filled cells touch it, as Excel's Ctrl+A does. */
function regionAround(grid: Grid, start: Area): Area {
  for (let region = start; ;) {
    const [row, column] = [Math.max(region.row - 1, 0), Math.max(region.column - 1, 0)];
    const ring = union(area(row, column), area(region.row + region.rows, region.column + region.columns));
    let grown = filledCells(grid, ring).map(cellArea).reduce(union, region);
    // Long ranges would otherwise take a pass a row.
    while (filledCells(grid, area(grown.row + grown.rows, grown.column, 1, grown.columns)).length > 0)
      grown = { ...grown, rows: grown.rows + 1 };
    while (grown.row > 0 && filledCells(grid, area(grown.row - 1, grown.column, 1, grown.columns)).length > 0)
      grown = { ...grown, row: grown.row - 1, rows: grown.rows + 1 };
    if (cellCount(grown) === cellCount(region)) return region;
    region = grown;
  }
}
