import {
  FormulaDataModel,
  SetRangeValuesMutation,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { RANGE_TYPE, type ICellData, type IRange, type Worksheet } from "@univerjs/presets";
import {
  area,
  between,
  contains,
  intersection,
  union,
  lastCell,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
} from "../../../src/core/model/address.js";
import { Annotations } from "./annotations.js";
import { isWholeColumns, isWholeRows, localAddress, quoteSheetName, WHOLE_SHEET } from "./areas.js";
import type { Book } from "./book.js";
import { toCellData, valueTypeOf, type Content } from "./content.js";
import { ExcelError } from "./errors.js";
import { Formats } from "./formats.js";
import { Overlay } from "./overlay.js";
import type { Shift } from "./shift.js";
import type { Validation } from "./validation.js";

/** An Excel table (a ListObject), which has nothing to do with a StarTable table. */
export interface ExcelTable {
  readonly name: string;
  /** With its header and totals rows. */
  area: Area;
  isFiltered: boolean;
  readonly hasTotals?: boolean;
  /** The names of its columns, if it shows no header row. */
  readonly hiddenHeader?: readonly string[];
}

export type CellMatrix = Record<number, Record<number, ICellData>>;
type CellFinder = (row: number, column: number) => ICellData | undefined;
export type CellWrite = readonly [row: number, column: number, content: Content];

/** Empty rows and columns that the grid shows past the last one in use. */
export const SPARE = { rows: 200, columns: 26 };

const NO_CONTENT: ICellData = { v: null, f: null, si: null, p: null };

/** One worksheet. Univer holds its cells in a grid that grows on demand; what Univer lacks is kept here. */
export class Sheet {
  readonly formats: Formats = new Formats(this);
  readonly validations = new Overlay<Validation>();
  readonly annotations = new Annotations();
  conditionalFormats: Area[][] = [];
  tables: ExcelTable[] = [];
  arrayFormulas: Area[] = [];
  isProtected = false;
  isFiltered = false;
  /** Every insertion and deletion so far, for range objects to follow their cells by. */
  readonly shifts: Shift[] = [];

  constructor(
    readonly book: Book,
    readonly id: string,
  ) {}

  get grid(): Worksheet {
    const grid = this.book.workbook.getSheetBySheetId(this.id);
    if (!grid) throw new ExcelError("ItemNotFound", "The worksheet has been deleted.");
    return grid;
  }

  get facade(): FWorksheet {
    return this.book.facade.getSheetBySheetId(this.grid.getSheetId())!;
  }

  get name(): string {
    return this.grid.getName();
  }

  /** How Univer's commands name this sheet. */
  get target(): { unitId: string; subUnitId: string } {
    return { unitId: this.book.id, subUnitId: this.id };
  }

  get matrix(): CellMatrix {
    return this.grid.getCellMatrix().getMatrix() as CellMatrix;
  }

  get merges(): Area[] {
    return this.grid.getMergeData().map((range) => this.fromRange(range));
  }

  /** The areas that formulas spill into, each with its formula's cell. */
  get spills(): Area[] {
    const anchors = this.formulaModel.getArrayFormulaRange()[this.book.id]?.[this.id] ?? {};
    return Object.values(anchors as Record<number, Record<number, IRange>>)
      .flatMap((row) => Object.values(row).map((range) => this.fromRange(range)))
      .filter(({ row, column }) => this.formula(row, column) && this.matrix[row]?.[column]?.v !== "#SPILL!")
      .filter(({ rows, columns }) => rows * columns > 1);
  }

  private get formulaModel(): FormulaDataModel {
    return this.book.engine.injector.get(FormulaDataModel);
  }

  address(place: Area): string {
    return `${quoteSheetName(this.name)}!${localAddress(place)}`;
  }

  /** Gives what finds a cell, with the spilled results that Univer keeps apart. It holds until the next change. */
  cellFinder(): CellFinder {
    const { matrix, spills } = this;
    const spilled = this.formulaModel.getArrayFormulaCellData()[this.book.id]?.[this.id] as CellMatrix | undefined;
    return (row, column) => {
      const own = matrix[row]?.[column];
      if (spills.length === 0 || valueTypeOf(own) !== "Empty") return own;
      return spills.some((spill) => contains(spill, { row, column })) ? spilled?.[row]?.[column] : own;
    };
  }

  formula(row: number, column: number): string | undefined {
    const cell = this.matrix[row]?.[column];
    if (!cell?.f && !cell?.si) return undefined;
    return cell.f || (this.formulaModel.getFormulaStringByCell(row, column, this.id, this.book.id) ?? undefined);
  }

  /** Visits the cells that Univer holds in an area, at a cost that does not grow with the empty ones. */
  forEachCell(place: Area, visit: (row: number, column: number, cell: ICellData) => void): void {
    const { matrix } = this;
    const last = lastCell(place);
    const rows =
      place.rows > 20_000 ? Object.keys(matrix).map(Number) : Array.from(Array(place.rows), (_, n) => place.row + n);
    for (const row of rows) {
      const cells = matrix[row];
      if (!cells || row < place.row || row > last.row) continue;
      for (const key in cells) {
        const column = Number(key);
        if (column >= place.column && column <= last.column && cells[column]) visit(row, column, cells[column]);
      }
    }
  }

  usedArea(valuesOnly: boolean, within: Area = WHOLE_SHEET): Area | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.forEachCell(within, (row, column, cell) => {
      if (row >= top && row <= bottom && column >= left && column <= right) return;
      if (valueTypeOf(cell) === "Empty" && (valuesOnly || !cell.s)) return;
      [top, left, bottom, right] = [
        Math.min(top, row),
        Math.min(left, column),
        Math.max(bottom, row),
        Math.max(right, column),
      ];
    });
    const parts = this.spills.flatMap((spill) => intersection(spill, within) ?? []);
    if (bottom >= 0) parts.push(between({ row: top, column: left }, { row: bottom, column: right }));
    return parts.length > 0 ? parts.reduce(union) : undefined;
  }

  /** Stores contents as they are, with no questions asked and no event. */
  store(writes: readonly CellWrite[]): void {
    const cells: CellMatrix = {};
    for (const [row, column, content] of writes) {
      (cells[row] ??= {})[column] = { ...NO_CONTENT, ...toCellData(content) };
      const { numberFormat } = content;
      if (numberFormat) this.formats.change(area(row, column), { numberFormat });
    }
    this.storeCells(cells);
  }

  storeCells(cells: CellMatrix): void {
    let [lastRow, lastColumn, hasFormula] = [-1, 0, false];
    for (const row in cells) {
      lastRow = Math.max(lastRow, Number(row));
      for (const column in cells[row]) {
        lastColumn = Math.max(lastColumn, Number(column));
        hasFormula ||= Boolean(cells[row][Number(column)]?.f);
      }
    }
    if (lastRow < 0) return;
    this.reach(area(lastRow, lastColumn));
    this.book.hasFormulas ||= hasFormula;
    const store = () => this.book.run(SetRangeValuesMutation, { ...this.target, cellValue: cells });
    if (hasFormula || (this.book.hasFormulas && this.book.calculationMode !== "Manual")) store();
    else this.book.engine.withoutCalculating(store);
  }

  /** Grows the grid until it shows an area. */
  reach(place: Area): void {
    const rows = isWholeColumns(place) ? 0 : place.row + place.rows;
    const columns = isWholeRows(place) ? 0 : place.column + place.columns;
    if (rows > this.grid.getRowCount()) {
      const rowCount = Math.min(SHEET_ROWS, rows + SPARE.rows);
      this.book.run(SetWorksheetRowCountMutation, { ...this.target, rowCount });
    }
    if (columns > this.grid.getColumnCount()) {
      const columnCount = Math.min(SHEET_COLUMNS, columns + SPARE.columns);
      this.book.run(SetWorksheetColumnCountMutation, { ...this.target, columnCount });
    }
  }

  toRange(place: Area): IRange {
    const last = lastCell(place);
    const [allColumns, allRows] = [isWholeRows(place), isWholeColumns(place)];
    const wideType = allRows ? RANGE_TYPE.ALL : RANGE_TYPE.ROW;
    const narrowType = allRows ? RANGE_TYPE.COLUMN : RANGE_TYPE.NORMAL;
    return {
      startRow: place.row,
      startColumn: place.column,
      endRow: allRows ? this.grid.getRowCount() - 1 : last.row,
      endColumn: allColumns ? this.grid.getColumnCount() - 1 : last.column,
      rangeType: allColumns ? wideType : narrowType,
    };
  }

  fromRange({ startRow, startColumn, endRow, endColumn, rangeType }: IRange): Area {
    const allColumns = rangeType === RANGE_TYPE.ROW || rangeType === RANGE_TYPE.ALL;
    const allRows = rangeType === RANGE_TYPE.COLUMN || rangeType === RANGE_TYPE.ALL;
    return between(
      { row: allRows ? 0 : startRow, column: allColumns ? 0 : startColumn },
      { row: allRows ? SHEET_ROWS - 1 : endRow, column: allColumns ? SHEET_COLUMNS - 1 : endColumn },
    );
  }

  isRowHidden(row: number): boolean {
    return this.grid.getRowManager().getRow(row)?.hd === 1;
  }

  /** Under a filter, the sheet's or a table's, every hidden row counts as filtered out. */
  isFilteredOut(row: number): boolean {
    const inTable = ({ area: place, isFiltered }: ExcelTable) =>
      isFiltered && contains(place, { row, column: place.column });
    return (this.isFiltered || this.tables.some(inTable)) && this.isRowHidden(row);
  }

  setRowsHidden({ row, rows }: Area, hidden: boolean): void {
    this.reach(area(row, 0, rows));
    for (let at = row; at < row + rows; at++) this.grid.getRowManager().getRowOrCreate(at).hd = hidden ? 1 : 0;
    this.book.redraw(this);
  }

  /** In points, as Excel gives it. */
  columnWidth(column: number): number {
    return this.grid.getColumnWidth(column) * 0.75;
  }

  /** Excel rounds a width to whole pixels. */
  setColumnWidth({ column, columns }: Area, points: number): void {
    this.reach(area(0, column, 1, columns));
    const widths = this.grid.getColumnManager();
    for (let at = column; at < column + columns; at++) widths.getColumnOrCreate(at).w = Math.round(points / 0.75);
    this.book.redraw(this);
  }

  assertUnprotected(): void {
    if (this.isProtected || this.book.isReadOnly) {
      throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
    }
  }
}
