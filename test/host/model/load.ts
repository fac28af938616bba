import {
  DateSystem,
  type ICellData,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
} from "@univerjs/presets";
import { columnIndex, lastCell, SHEET_COLUMNS, SHEET_ROWS } from "../../../src/core/model/address.js";
import type { DefinedName } from "../../../src/core/model/definitions.js";
import type { Annotation } from "./annotations.js";
import { areaAt } from "./areas.js";
import { blankSheet, Book } from "./book.js";
import { toCellData, typed, type Content, type Value } from "./content.js";
import type { Engine } from "./engine.js";
import { PLAIN, toStyle, withImpliedPattern, type Format } from "./format.js";
import type { Run } from "./rich-text.js";
import { SPARE, type CellMatrix, type ExcelTable } from "./sheet.js";
import { publishTables } from "./tables.js";

/** A cell in full. A string in `value` is always text; `typed` is read as Excel reads typing. */
export interface DetailedCell extends Partial<Format> {
  readonly value?: Value;
  readonly formula?: string;
  readonly error?: string;
  readonly typed?: string;
  readonly runs?: readonly Run[];
}

/** A bare string is text, even `"12"`, unless it starts with `=`. */
export type CellInput = Value | DetailedCell | null | undefined;
type RowsInput = readonly (readonly CellInput[] | null | undefined)[];

export interface SheetInput {
  readonly rows?: RowsInput;
  /** Further cells by address, such as `{ XFD1048576: "stray" }`. */
  readonly cells?: Readonly<Record<string, CellInput>>;
  /** In points, by column letter. */
  readonly columnWidths?: Readonly<Record<string, number>>;
  /** Addresses. As in a file, the covered cells keep what they hold. */
  readonly merges?: readonly string[];
  /** Notes and threaded comments, by address. */
  readonly annotations?: Readonly<Record<string, Annotation>>;
  readonly tables?: readonly ExcelTable[];
  /** Addresses of formulas that were entered with Ctrl+Shift+Enter. */
  readonly arrayFormulas?: readonly string[];
  readonly hidden?: boolean;
}

/** Sheets by name. Give pairs to keep the order of names such as `2024`, which an object would sort first. */
export type WorkbookInput =
  | Readonly<Record<string, RowsInput | SheetInput>>
  | readonly (readonly [name: string, sheet: RowsInput | SheetInput])[];

interface BookInput {
  readonly name: string;
  readonly names: readonly DefinedName[];
  readonly date1904: boolean;
}

export function loadBook(engine: Engine, input: WorkbookInput, { name, names, date1904 }: BookInput): Book {
  const styles: Record<string, IStyleData> = {};
  const styleIds = new Map<string, string>();
  let hasFormulas = false;

  function styleId(format: Partial<Format>): string {
    const key = JSON.stringify(format);
    if (!styleIds.has(key)) {
      styles[`s${styleIds.size}`] = toStyle({ ...PLAIN, ...withImpliedPattern(format) });
      styleIds.set(key, `s${styleIds.size}`);
    }
    return styleIds.get(key)!;
  }

  function cellData(cell: Value | DetailedCell): ICellData {
    if (typeof cell === "string" && /^=./.test(cell)) return cellData({ formula: cell });
    if (typeof cell !== "object") return toCellData({ value: cell });
    const { value = "", formula, error, typed: typing, runs, ...look } = cell;
    const content: Content =
      typing === undefined
        ? { value: error ?? value, formula, isError: error !== undefined, runs }
        : typed(typing, look.numberFormat ?? "General", date1904);
    hasFormulas ||= content.formula !== undefined;
    const format = content.numberFormat ? { ...look, numberFormat: content.numberFormat } : look;
    return Object.keys(format).length > 0 ? { ...toCellData(content), s: styleId(format) } : toCellData(content);
  }

  function sheetData(sheetName: string, { rows = [], cells = {}, columnWidths = {}, merges = [], hidden }: SheetInput) {
    const matrix: CellMatrix = {};
    let [lastRow, lastColumn] = [0, 0];
    const put = (row: number, column: number, cell: CellInput) => {
      if (cell === null || cell === undefined || cell === "") return;
      (matrix[row] ??= {})[column] = cellData(cell);
      lastRow = Math.max(lastRow, row);
      lastColumn = Math.max(lastColumn, column);
    };
    rows.forEach((line, row) => line?.forEach((cell, column) => put(row, column, cell)));
    for (const [address, cell] of Object.entries(cells)) put(areaAt(address).row, areaAt(address).column, cell);
    const mergeData = merges.map(areaAt).map((place) => {
      const last = lastCell(place);
      [lastRow, lastColumn] = [Math.max(lastRow, last.row), Math.max(lastColumn, last.column)];
      return { startRow: place.row, startColumn: place.column, endRow: last.row, endColumn: last.column };
    });
    const widths = Object.entries(columnWidths).map(([letters, points]) => [
      columnIndex(letters),
      { w: Math.round(points / 0.75) },
    ]);
    return {
      ...blankSheet(sheetName),
      cellData: matrix,
      mergeData,
      columnData: Object.fromEntries(widths) as IWorksheetData["columnData"],
      rowCount: Math.min(SHEET_ROWS, lastRow + SPARE.rows),
      columnCount: Math.min(SHEET_COLUMNS, lastColumn + SPARE.columns),
      hidden: hidden ? 1 : 0,
    };
  }

  const pairs = (Array.isArray(input) ? input : Object.entries(input)) as [string, RowsInput | SheetInput][];
  const sheets = pairs.map(([sheetName, sheet]) =>
    sheetData(sheetName, Array.isArray(sheet) ? { rows: sheet } : (sheet as SheetInput)),
  );
  const data: Partial<IWorkbookData> = {
    id: crypto.randomUUID(),
    name,
    dateSystem: date1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    styles,
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
  const book = Object.assign(new Book(engine, data), { hasFormulas });
  book.sheets.forEach((sheet, index) => {
    const { annotations = {}, tables = [], arrayFormulas = [] } = pairs[index]![1] as SheetInput;
    for (const [address, annotation] of Object.entries(annotations)) sheet.annotations.add(areaAt(address), annotation);
    sheet.tables = tables.map((table) => ({ ...table }));
    sheet.arrayFormulas = arrayFormulas.map(areaAt);
    publishTables(sheet);
  });
  // As in Excel, the results that were saved stand until something that they read changes.
  for (const { scope, ...defined } of names)
    engine.withoutCalculating(() =>
      book.setName({ ...defined, id: crypto.randomUUID(), sheetId: scope && book.sheet(scope).id }),
    );
  return book;
}
