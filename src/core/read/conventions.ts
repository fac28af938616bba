import { area, type Position } from "../model/address.js";
import type { DateOrder, DecimalMark } from "../model/blocks.js";
import type { Cell, Grid } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { typeOfUnit } from "../model/table.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { plainNumber } from "../text/plain-number.js";
import { isCanonicalDate, orderShown, readDate } from "./dates.js";
import { markShown, spellings } from "./numbers.js";
import type { Header } from "./read-header.js";
import type { Conventions } from "./read-value.js";

const NO_NUMBERS = new Float64Array();

/** The cell that holds a column's value in a row, without the cost of a `Position` for each. */
export function valueCell(grid: Grid, { row: top, table }: Header, column: number, row: number): Cell {
  const down = table.transposed ? top + 2 + column : top + 4 + row;
  const across = table.transposed ? row + 2 : column;
  return grid.fields ? grid.fields.textAt(down, across) : (grid.rows[down]?.[across] ?? "");
}

/** By column, the numbers that are beyond doubt unless the decimal mark is a comma, and NaN for every other cell. */
export type PlainNumbers = readonly (Float64Array | undefined)[];

export function plainNumbers(grid: Grid, header: Header): PlainNumbers {
  const { headings, valueRows, table } = header;
  return headings.map(({ unit }, column) => {
    if (!holdsNumbers(unit)) return undefined;
    if (grid.fields) {
      const [rows, columns] = table.transposed ? [1, valueRows] : [valueRows, 1];
      const first = cellOf(header, column, 0);
      return grid.fields.numbersIn(area(first.row, first.column, rows, columns));
    }
    const numbers = new Float64Array(valueRows);
    for (let row = 0; row < valueRows; row++) {
      const cell = valueCell(grid, header, column, row);
      if (typeof cell === "number") numbers[row] = Number.isFinite(cell) ? cell : NaN;
      else numbers[row] = typeof cell === "string" && !grid.typed ? plainNumber(cell) : NaN;
    }
    return numbers;
  });
}

export interface DecimalSurvey extends Pick<Conventions, "decimal" | "mixedDecimals"> {
  /** The first cell that shows a decimal comma. */
  readonly firstComma?: Position;
}

interface Marks extends Record<DecimalMark, number> {
  firstComma?: Position;
}

/** A header lasts for as long as its table is unchanged. */
const knownMarks = new WeakMap<Header, Marks>();

/** The decimal mark that a sheet's numbers show. It is only worth asking if one of them is doubtful. */
export function surveyDecimals(grid: Grid, headers: readonly Header[]): DecimalSurvey {
  const marks = headers.map((header) => getOrInsert(knownMarks, header, () => marksIn(grid, header)));
  const total = (mark: DecimalMark): number => marks.reduce((sum, each) => sum + each[mark], 0);
  const [points, commas] = [total("."), total(",")];
  if (points + commas === 0) return {};
  const firstComma = marks.find((each) => each.firstComma)?.firstComma;
  return { decimal: commas > points ? "," : ".", mixedDecimals: points > 0 && commas > 0, firstComma };
}

/** Most tables have no comma and no grouping at all, and then the point needs no proof. */
export function hasDoubtfulNumber(grid: Grid, header: Header, plain: PlainNumbers): boolean {
  return plain.some((numbers = NO_NUMBERS, column) => {
    for (let row = 0; row < numbers.length; row++) {
      if (!Number.isNaN(numbers[row])) continue;
      const cell = valueCell(grid, header, column, row);
      if (typeof cell === "string" && (cell.includes(",") || cell.indexOf(".") !== cell.lastIndexOf("."))) return true;
    }
    return false;
  });
}

function marksIn(grid: Grid, header: Header): Marks {
  const marks: Marks = { ".": 0, ",": 0 };
  const columns = header.headings.flatMap(({ unit }, column) => (holdsNumbers(unit) ? column : []));
  for (let row = 0; row < header.valueRows; row++)
    for (const column of columns) {
      const cell = valueCell(grid, header, column, row);
      const mark = typeof cell === "string" ? markShown(spellings(cell)) : undefined;
      if (mark) marks[mark]++;
      if (mark === ",") marks.firstComma ??= cellOf(header, column, row);
    }
  return marks;
}

function holdsNumbers(unit: string): boolean {
  return unit !== "" && typeOfUnit(unit) === "number";
}

export type OrderSurvey = Pick<Conventions, "dateOrder" | "mixedOrders">;

/** The order of day and month that a date column shows. */
export function surveyDateOrder(grid: Grid, header: Header, column: number): OrderSurvey {
  const shown = new Map<DateOrder, number>();
  for (let row = 0; row < header.valueRows; row++) {
    const cell = valueCell(grid, header, column, row);
    const order = typeof cell === "string" && !isCanonicalDate(cell) ? orderShown(readDate(cell)) : undefined;
    if (order) shown.set(order, (shown.get(order) ?? 0) + 1);
  }
  const [commonest] = [...shown].sort((a, b) => b[1] - a[1]);
  return { dateOrder: commonest?.[0], mixedOrders: shown.size > 1 };
}

/** The order that all of a sheet's date columns agree on. */
export function agreedOrder(surveys: readonly OrderSurvey[]): DateOrder | undefined {
  const orders = new Set(surveys.flatMap(({ dateOrder }) => dateOrder ?? []));
  return orders.size === 1 && !surveys.some(({ mixedOrders }) => mixedOrders) ? [...orders][0] : undefined;
}
