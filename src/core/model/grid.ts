import { keyOf, positionOfKey, type Area, type Position } from "./address.js";
import { timeText, type DateTime } from "./date-time.js";
import type { Definitions } from "./definitions.js";

/** A workbook number shown as a date or time. `value` is null when the number is no day of the calendar. */
export interface DateCell {
  readonly kind: "date";
  readonly serial: number;
  readonly value: DateTime | null;
  /** It is a time of day or a duration, in days, and has no `value`. */
  readonly isTime?: boolean;
}

/** A workbook number shown as a percentage: 5% is held as 0.05. */
export interface PercentCell {
  readonly kind: "percent";
  readonly value: number;
}

/** An Excel error value such as `#N/A`. */
export interface ErrorCell {
  readonly kind: "error";
  readonly code: string;
}

/** A formula that was saved without its result. */
export interface UncalculatedCell {
  readonly kind: "uncalculated";
}

/** What one cell holds. An empty cell is `""`. */
export type Cell = string | number | boolean | DateCell | PercentCell | ErrorCell | UncalculatedCell;

/** A row from column A on. It may be short and have holes; both mean empty cells. */
export type Row = readonly (Cell | undefined)[];

/** A text file's cells, which stay in its text until they are asked for. Outside the rows they are empty. */
export interface Fields {
  readonly height: number;
  widthAt(row: number): number;
  textAt(row: number, column: number): string;
  /** Row by row, with NaN for whatever is not a number as programs print it. */
  numbersIn(area: Area): Float64Array;
}

/** A sheet's cells, from Excel or from a file. */
export interface Grid {
  /** The sheet's name; empty for a file that has no sheets. */
  readonly name: string;
  readonly file?: string;
  /** True for a workbook, where a number is a number. False for text files, where every cell is text. */
  readonly typed: boolean;
  /** From row 1 on, with holes for empty rows, so that one stray cell far away costs little. */
  readonly rows: readonly (Row | undefined)[];
  /** The same cells, where `rows` is costly to make. `cellAt`, `rowAt` and `heightOf` do without it. */
  readonly fields?: Fields;
  /** Formulas, with their `=`, by `keyOf` their cell. Absent when the source has none to give. */
  readonly formulas?: ReadonlyMap<number, string>;
  /** Number formats other than General, laid out like `rows`. A file gives those of its numbers. */
  readonly formats?: readonly (readonly (string | undefined)[] | undefined)[];
  /** The names and Excel tables of the file that it was read from. */
  readonly definitions?: Definitions;
  /** Merged ranges, where the source was asked for them. */
  readonly merges?: readonly Area[];
  /** By `keyOf`, the cells whose text is partly raised, where the source does not say which part. */
  readonly partlyRaised?: ReadonlySet<number>;
}

/** Stands in `formulas` for a cell that another cell's formula spills into. */
export const SPILLED = "=";
const NO_CELLS: Row = [];

/** `rows` is made when first used. A copy of the grid gets the rows and not the fields, so the two cannot disagree. */
export function gridOfFields(file: string, fields: Fields): Grid {
  let rows: Row[] | undefined;
  const grid: Grid = {
    name: "",
    file,
    typed: false,
    get rows() {
      return (rows ??= Array.from({ length: fields.height }, (_, row) => textsIn(fields, row)));
    },
  };
  return Object.defineProperty(grid, "fields", { value: fields, enumerable: false });
}

export function textsIn(fields: Fields, row: number): string[] {
  const texts = new Array<string>(fields.widthAt(row));
  for (let column = 0; column < texts.length; column++) texts[column] = fields.textAt(row, column);
  return texts;
}

export function cellAt(grid: Grid, { row, column }: Position): Cell {
  return grid.fields ? grid.fields.textAt(row, column) : (grid.rows[row]?.[column] ?? "");
}

export function rowAt(grid: Grid, row: number): Row {
  return grid.fields ? textsIn(grid.fields, row) : (grid.rows[row] ?? NO_CELLS);
}

/** How far a row reaches, counted from A. */
export function widthAt(grid: Grid, row: number): number {
  return grid.fields ? grid.fields.widthAt(row) : (grid.rows[row]?.length ?? 0);
}

/** How many rows are in use, counted from 1. */
export function heightOf(grid: Grid): number {
  return grid.fields ? grid.fields.height : grid.rows.length;
}

export function formulaAt(grid: Grid, cell: Position): string | undefined {
  return grid.formulas?.get(keyOf(cell));
}

export function formatAt(grid: Grid, { row, column }: Position): string {
  return grid.formats?.[row]?.[column] ?? "General";
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function isBlankRow(row: Row | undefined): boolean {
  return row === undefined || row.every(isBlank);
}

/** A cell as text, the same on every machine. */
export function cellText(cell: Cell | undefined): string {
  if (cell === undefined) return "";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "object") return String(cell);
  switch (cell.kind) {
    case "date":
      return cell.isTime ? timeText(cell.serial) : (cell.value ?? String(cell.serial));
    case "percent":
      return String(cell.value);
    case "error":
      return cell.code;
    case "uncalculated":
      return "";
  }
}

/** How many columns are in use, counted from A. */
export function widthOf({ rows }: Grid): number {
  return rows.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0);
}

/** The cells of an area that hold a value or a formula. A large empty area costs little. */
export function filledCells(grid: Grid, within: Area): Position[] {
  const cells: Position[] = [];
  const end = Math.min(within.row + within.rows, grid.rows.length);
  for (let row = within.row; row < end; row++) {
    const line = grid.rows[row] ?? [];
    for (let column = within.column; column < Math.min(within.column + within.columns, line.length); column++)
      if ((line[column] ?? "") !== "" || formulaAt(grid, { row, column })) cells.push({ row, column });
  }
  return cells;
}

export function spilledCells({ formulas }: Grid): Position[] {
  const cells: Position[] = [];
  formulas?.forEach((formula, key) => formula === SPILLED && cells.push(positionOfKey(key)));
  return cells;
}
