import { shortDate } from "../model/date-time.js";
import { cellAt, cellText, isBlank, rowAt, type Cell, type Grid } from "../model/grid.js";
import { cellOf, NAME, UNIT, type Placement } from "../model/layout.js";
import { typeOfUnit } from "../model/table.js";
import { readTableMarker } from "./markers.js";
import { spellings } from "./numbers.js";
import type { TableSpan } from "./split-blocks.js";

export interface Heading {
  readonly name: string;
  /** Empty when the unit is missing; the column's values are then not checked. */
  readonly unit: string;
}

/** A table with everything read but its values. */
export interface Header extends TableSpan, Placement {
  readonly table: { readonly name: string; readonly transposed: boolean; readonly destinations: readonly string[] };
  readonly headings: readonly Heading[];
  readonly valueRows: number;
  readonly broken: boolean;
}

/** A header cell as text. A number or date there is read as its text. */
export function headerText(cell: Cell): string {
  return typeof cell === "object" && cell.kind === "date"
    ? shortDate(cellText(cell)).replace(" ", "T")
    : cellText(cell).trim();
}

export function isNumeric(text: string): boolean {
  const read = /\d/.test(text) ? spellings(text) : undefined;
  return Boolean(read?.["."] ?? read?.[","]);
}

export function readHeader(grid: Grid, span: TableSpan): Header {
  const { kind, row, rows } = span;
  const { name, transposed } = readTableMarker(cellText(cellAt(grid, { row, column: 0 })));
  const destinations = rows === 1 ? [] : headerText(cellAt(grid, { row: row + 1, column: 0 })).split(/\s+/);
  const table = { name, transposed, destinations: [...new Set(destinations)] };
  const placed = { kind, row, rows, table };
  if (rows === 1 || lacksDestinationsRow(grid, placed)) return { ...placed, headings: [], valueRows: 0, broken: true };

  const headings = readNames(grid, placed).map((name, column) => ({
    name,
    unit: endsBeforeUnits(placed) ? "" : readUnit(cellAt(grid, cellOf(placed, column, UNIT))),
  }));
  const valueRows = transposed ? countTransposedRows(grid, span) : Math.max(rows - 4, 0);
  // Spelt out, since V8 gives each spread copy a shape of its own, which slows every later read of a cell.
  return { kind, row, rows, table, headings, valueRows, broken: isBroken(table, headings) };
}

export function endsBeforeUnits({ rows, table }: TableSpan & Placement): boolean {
  return rows === 3 && !table.transposed;
}

/** Whether a header has an error, after which no program could find each column and read it. */
export function isBroken({ name, destinations }: Header["table"], headings: readonly Heading[]): boolean {
  const hasRepeats = new Set(headings.map((heading) => heading.name)).size < headings.length && !isAllNumbers(headings);
  return name.trim() === "" || destinations.length === 0 || hasRepeats || headings.some(({ unit }) => unit === "");
}

/** A type word counts in any letter case. */
export function readUnit(cell: Cell): string {
  const unit = typeof cell === "object" && cell.kind === "error" ? "" : headerText(cell);
  return typeOfUnit(unit.toLowerCase()) === "number" ? unit : unit.toLowerCase();
}

/** Names and units that are all numbers are data: the header rows were forgotten. */
export function isAllNumbers(headings: readonly Heading[]): boolean {
  return headings.length > 0 && headings.every(({ name, unit }) => isNumeric(name) && isNumeric(unit));
}

/** Column names stand where the destinations should, type words where the names should, and a number for a unit. */
function lacksDestinationsRow(grid: Grid, placed: TableSpan & Placement): boolean {
  if (placed.table.transposed || placed.rows < 4) return false;
  const names = readNames(grid, placed);
  const textAt = (offset: number, column: number): string =>
    headerText(cellAt(grid, { row: placed.row + offset, column }));
  return (
    names.length > 1 &&
    names.some((name) => typeOfUnit(name) !== "number") &&
    names.every((_, column) => textAt(1, column) !== "") &&
    names.some((_, column) => isNumeric(textAt(3, column)))
  );
}

function readNames(grid: Grid, placed: TableSpan & Placement): string[] {
  const names: string[] = [];
  if (placed.rows < 3) return names;
  const limit = placed.table.transposed ? placed.rows - 2 : Infinity;
  while (names.length < limit) {
    const cell = cellAt(grid, cellOf(placed, names.length, NAME));
    if (isBlank(cell)) break;
    names.push(headerText(cell));
  }
  return names;
}

/** A transposed table's values end at the first position that is blank in every line. */
function countTransposedRows(grid: Grid, { row, rows }: TableSpan): number {
  const filled = new Set<number>();
  for (let line = row + 2; line < row + rows; line++)
    rowAt(grid, line).forEach((cell, column) => isBlank(cell) || filled.add(column));
  let length = 0;
  while (filled.has(length + 2)) length++;
  return length;
}
