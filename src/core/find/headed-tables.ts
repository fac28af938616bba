// Tables under a row of names.
import { area, columnLetters, union, type Area } from "../model/address.js";
import type { ExcelTable } from "../model/definitions.js";
import { formulaAt, heightOf } from "../model/grid.js";
import { namesTotal } from "../read/resemblance.js";
import type { Pausable } from "../support/pausable.js";
import { isGap, span, type Cells } from "./cells.js";
import { listAt } from "./lists.js";
import type { Search, Shape } from "./shape.js";
import { hasScale, type Caption } from "./unit-words.js";

const LONGEST_NAME = 100;
export const ROWS_A_PAUSE = 256;
const UNIT_HEADING = /^[[(]?(?:units?|uom|enhed|einheit|unité|unidad)[\])]?$/i;
const VALUE_HEADING = /^(?:values?|input|result|wert|værdi|valeur|valor)$/i;

/** The rows of a header, and the columns that it spans. */
interface Header {
  readonly row: number;
  readonly unitRow: number;
  readonly firstRow: number;
  readonly columns: readonly number[];
}

/** The table whose names start at this cell, if there is one. */
export function* tableAt(search: Search, row: number, left: number): Pausable<Shape | undefined> {
  const { cells } = search;
  const header = headerAt(search, row, left);
  if (!header) return undefined;
  const length = yield* bodyLength(cells, header);
  if (length === 0) return undefined;
  const table = shapeOf(search, header, length);
  const list = asList(search, header, table);
  if (list !== "table") return list;
  return length > 1 || table.captions.some(({ unit }) => unit !== "") ? table : undefined;
}

export function excelTableShape(search: Search, { name, body, columns }: ExcelTable): Shape | undefined {
  const row = body.row - 1;
  const isFree = !span(body.row, body.rows).some((each) => search.cells.isClaimed(each, body.column));
  if (!isFree || row < 0 || !search.cells.isFilled(row, body.column)) return undefined;
  const header = { row, unitRow: row, firstRow: body.row, columns: span(body.column, columns.length) };
  const hasUnitRow = body.rows > 1 && isUnitRow(search, body.row, header.columns);
  const settled = hasUnitRow ? { ...header, unitRow: body.row, firstRow: body.row + 1 } : header;
  const table = shapeOf(search, settled, body.row + body.rows - settled.firstRow);
  const list = asList(search, settled, table);
  const shape = list === "table" ? table : list;
  return shape && { ...shape, title: /^Tab(?:le|el|elle)\d+$/.test(name) ? undefined : name };
}

function headerAt(search: Search, row: number, left: number): Header | undefined {
  const { cells } = search;
  const isName = (column: number): boolean => {
    const text = cells.text(row, column);
    return text !== "" && text.length <= LONGEST_NAME && !text.endsWith("=");
  };
  // A name that is merged over two rows stands in the upper one.
  const isTall = (column: number): boolean =>
    !cells.isFilled(row, column) && cells.text(row - 1, column) !== "" && cells.isFilled(row + 1, column);
  if (!isName(left) || cells.isFigure(row, left - 1)) return undefined;
  let end = left + 1;
  // Where the first two names come again, the next table starts.
  const repeats = (column: number): boolean =>
    !cells.isFilled(row + 1, left - 1) &&
    [0, 1].every((step) => cells.text(row, column + step) === cells.text(row, left + step));
  while ((isName(end) || isTall(end)) && !repeats(end)) end++;
  const named = span(left, end - left);
  // A colon makes a label of a form, unless it is how a whole header is written.
  const labels = named.filter((column) => cells.text(row, column).endsWith(":")).length;
  if (cells.isFigure(row, end) || (labels > 0 && labels < Math.max(named.length, 3))) return undefined;

  const unitRow = isUnitRow(search, row + 1, named) ? row + 1 : row;
  const isSpacer = named.length > 2 && !named.some((column) => cells.isFilled(unitRow + 1, column));
  const firstRow = unitRow + (isSpacer ? 2 : 1);
  if (!named.some((column) => cells.isFigure(firstRow, column))) return undefined;
  if (named.length < 2 && search.words.inCaption(cells.text(row, left)).unit === "" && unitRow === row)
    return undefined;
  const isUnnamed = (column: number): boolean =>
    !cells.isFilled(row, column) && !cells.isClaimed(row, column) && cells.isFilled(firstRow, column);
  let first = isUnnamed(left - 1) ? left - 1 : left;
  while (first < left && isTall(first - 1)) first--;
  if (named.length < 2 && (isName(left - 1) || !cells.isFigure(firstRow + 1, left))) return undefined;
  return { row, unitRow, firstRow, columns: span(first, end - first) };
}

function isUnitRow({ cells, words }: Search, row: number, columns: readonly number[]): boolean {
  const texts = columns.map((column) => cells.text(row, column)).filter((text) => !UNIT_HEADING.test(text));
  return !columns.some((column) => cells.isFigure(row, column)) && words.areUnits(texts);
}

function* bodyLength(cells: Cells, { firstRow, columns }: Header): Pausable<number> {
  const numeric = columns.filter((column) => cells.isFigure(firstRow, column) || cells.isFigure(firstRow + 1, column));
  const hasFigures = (row: number): boolean => numeric.some((column) => cells.isFigure(row, column));
  const belongs = (row: number): boolean => {
    if (columns.some((column) => cells.isClaimed(row, column)) || isTotal(cells, row, columns)) return false;
    if (hasFigures(row)) return true;
    // Words over numbers are the next header. Words beside none are a row that is not filled in yet, or a note.
    const filled = columns.filter((column) => cells.isFilled(row, column));
    return (
      filled.length > 0 &&
      numeric.every((column) => isGap(cells.at(row, column))) &&
      (filled.length > 1 || (hasFigures(row + 1) && !isTotal(cells, row + 1, columns)))
    );
  };
  let row = firstRow;
  while (belongs(row)) if (++row % ROWS_A_PAUSE === 0) yield row / heightOf(cells.grid);
  return row - firstRow;
}

/** It says so, or it sums up the cells above it. */
export function isTotal(cells: Cells, row: number, columns: readonly number[]): boolean {
  const sumsUp = (at: number, column: number): boolean => {
    const formula = formulaAt(cells.grid, { row: at, column });
    if (!formula?.includes(":")) return false;
    const ranges = formula.replaceAll("$", "").matchAll(/[(,]([A-Z]+)\d+:\1(\d+)[),]/g);
    return [...ranges].some(([, letters, last]) => letters === columnLetters(column) && Number(last) <= at);
  };
  const isRunning = (column: number): boolean => /\$\d+:[A-Z]+\d/.test(formulaAt(cells.grid, { row, column }) ?? "");
  return columns.some((column) => namesTotal(cells.text(row, column)) || (sumsUp(row, column) && !isRunning(column)));
}

function shapeOf({ cells, words }: Search, { row, unitRow, firstRow, columns }: Header, length: number): Shape {
  const [left = 0] = columns;
  const isTwoRows = columns.slice(1).some((column) => cells.text(row - 1, column) !== "");
  const above = (column: number): string => (isTwoRows ? cells.text(row - 1, column) : "");
  const own = columns.map((column) => cells.text(row, column));
  const captions = columns.map((column, index): Caption => {
    const text = own[index] || above(column) || (firstRow > unitRow + 1 ? cells.text(firstRow - 1, column) : "");
    const isRepeated = own.indexOf(text) !== own.lastIndexOf(text);
    const group = isRepeated ? above(columns.findLast((each) => each <= column && above(each) !== "") ?? column) : "";
    const { title, unit } = words.inCaption(text);
    const below = unitRow > row ? words.inCell(cells.text(unitRow, column)) : "";
    const upper = words.inCaption(group || above(column));
    const isScaled = unit === "" && (hasScale(text) || (upper.unit === "" && hasScale(above(column))));
    return {
      title: `${group && upper.title} ${below && below !== unit ? text : title}`,
      unit: isScaled ? "" : below || unit || upper.unit,
    };
  });
  const doubts = [
    isTwoRows && "The row above its names may be part of its header.",
    own.includes("") && "A column has no name.",
  ];
  return {
    area: area(row, left, firstRow + length - row, columns.length),
    firstValue: { row: firstRow, column: left },
    nameLine: row,
    unitLine: unitRow,
    transposed: false,
    captions,
    length,
    doubts: doubts.filter((doubt) => doubt !== false),
  };
}

/** Where the units go by the row, a column is no one quantity, and what looked like a table is a list. */
function asList(search: Search, { row, firstRow, columns }: Header, table: Shape): Shape | "table" | undefined {
  const { cells, words } = search;
  const rows = span(firstRow, Math.min(table.length, 50));
  const numeric = columns.filter((column) => rows.some((each) => cells.isFigure(each, column)));
  const [left = 0] = columns;
  const [first = left, last = left] = [numeric[0], numeric.at(-1)];
  const statesUnits = numeric.some((column) => table.captions[column - left]?.unit);
  if (first === left || statesUnits || last - first >= numeric.length) return "table";

  const textsIn = (column: number): string[] => rows.map((each) => cells.text(each, column));
  const unitColumn = columns.find((column) => UNIT_HEADING.test(cells.text(row, column)));
  const labelsWithUnits = textsIn(left).filter((label) => words.knows(words.inCaption(label).unit)).length;
  const isList =
    unitColumn !== undefined ||
    VALUE_HEADING.test(cells.text(row, first)) ||
    4 * labelsWithUnits >= rows.length ||
    [last + 1, first - 1].some((column) => column > left && words.areUnits(textsIn(column)));
  // Two cells of words over a few unlike labels are themselves the first of a list, as in "Airfoil | circular".
  const isPair = columns.length === 2 && rows.length < 3 && !textsIn(left).some((label) => /\d/.test(label));
  if (!isList) return isPair ? listAt(search, row, first, { width: 1 }) : "table";

  // With several cases, their names are the list's first entry.
  const top = numeric.length > 1 && firstRow === row + 1 && cells.isFilled(row, left) ? row : firstRow;
  const list = listAt(search, top, first, { width: numeric.length, unitColumn });
  return list && { ...list, area: withHeader(list.area, row) };
}

const withHeader = (list: Area, row: number): Area => union(list, area(row, list.column));
