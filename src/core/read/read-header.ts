import { keyOf } from "../model/address.js";
import { cellAt, cellText, isBlank, isBlankRow, rowAt, type Cell, type Grid } from "../model/grid.js";
import { cellOf, NAME, UNIT, type Placement } from "../model/layout.js";
import { typeOfUnit } from "../model/table.js";
import type { Report } from "../rules/report.js";
import { raisedUnread } from "../rules/value-messages.js";
import { shortDate } from "../model/date-time.js";
import { quote } from "../text/wording.js";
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

export function readHeader(grid: Grid, span: TableSpan, report: Report): Header {
  const { kind, row, rows } = span;
  const { name, transposed } = readTableMarker(cellText(cellAt(grid, { row, column: 0 })));
  const table = { name, transposed, destinations: readDestinations(grid, span, report) };
  const placed = { kind, row, rows, table };
  if (!name) report.add("missing-table-name", { row, column: 0 }, "This table has no name. Type one after the **.");

  if (rows === 1 || lacksDestinationsRow(grid, placed)) {
    const cure = rows === 1 ? "Type all here" : "Insert a row here, with all in it";
    const message = `Table ${quote(name)} has no destinations. ${cure}, or what the table applies to.`;
    report.add("missing-destinations", { row: row + 1, column: 0 }, message);
    return { ...placed, headings: [], valueRows: 0, broken: true };
  }

  const names = readNames(grid, placed);
  if (!transposed && rows === 3) {
    const message = isBlankRow(rowAt(grid, row + 3))
      ? `Table ${quote(name)} ends before its units. Type a unit under each column name.`
      : `Column ${quote(names[0] ?? "")} has no unit, which ends table ${quote(name)} here. Type its unit.`;
    report.add("missing-unit", { row: row + 3, column: 0 }, message);
    return { ...placed, headings: names.map((name) => ({ name, unit: "" })), valueRows: 0, broken: true };
  }

  const headings = names.map((name, column) => ({ name, unit: readUnit(grid, placed, column, name, report) }));
  const repeats = !isAllNumbers(headings) && reportRepeats(placed, names, report);
  const valueRows = transposed ? countTransposedRows(grid, span) : Math.max(rows - 4, 0);
  const broken = !name || repeats || headings.some(({ unit }) => !unit);
  // Spelt out, since V8 gives each spread copy a shape of its own, which slows every later read of a cell.
  return { kind, row, rows, table, headings, valueRows, broken };
}

/** Names and units that are all numbers are data: the header rows were forgotten. */
export function isAllNumbers(headings: readonly Heading[]): boolean {
  return headings.length > 0 && headings.every(({ name, unit }) => isNumeric(name) && isNumeric(unit));
}

function readDestinations(grid: Grid, { row, rows }: TableSpan, report: Report): string[] {
  if (rows === 1) return [];
  const cell = { row: row + 1, column: 0 };
  const destinations = new Set<string>();
  let repeat: string | undefined;
  for (const destination of headerText(cellAt(grid, cell)).split(/\s+/)) {
    if (destinations.has(destination)) repeat ??= destination;
    destinations.add(destination);
  }
  if (repeat)
    report.add("repeated-destination", cell, `Destination ${quote(repeat)} is listed twice. Remove the repeat.`);
  return [...destinations];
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
  const limit = placed.rows < 3 ? 0 : placed.table.transposed ? placed.rows - 2 : Infinity;
  while (names.length < limit) {
    const cell = cellAt(grid, cellOf(placed, names.length, NAME));
    if (isBlank(cell)) break;
    names.push(headerText(cell));
  }
  return names;
}

function readUnit(grid: Grid, placed: Placement, column: number, name: string, report: Report): string {
  const place = cellOf(placed, column, UNIT);
  const cell = cellAt(grid, place);
  const unit = typeof cell === "object" && cell.kind === "error" ? "" : headerText(cell);
  if (!unit)
    report.add(
      "missing-unit",
      place,
      `Column ${quote(name)} has no unit. Type one, or text, datetime, onoff, or - for a plain number.`,
    );
  if (grid.partlyRaised?.has(keyOf(place))) report.add("raised-text-unread", place, raisedUnread(quote(unit)));
  const word = unit.toLowerCase();
  if (word === unit || typeOfUnit(word) === "number") return unit;
  report.add("type-word-case", place, `${quote(unit)} is read as ${word}, but not by pdtable. Type it in lower case.`);
  return word;
}

function reportRepeats(placed: Placement, names: readonly string[], report: Report): boolean {
  const seen = new Set<string>();
  names.forEach((name, column) => {
    if (seen.has(name))
      report.add(
        "repeated-column",
        cellOf(placed, column, NAME),
        `There is already a column ${quote(name)}. Rename one of them.`,
      );
    seen.add(name);
  });
  return seen.size < names.length;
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
