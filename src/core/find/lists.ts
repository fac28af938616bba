// Lists of parameters, which have a quantity to a row: its label, its value and perhaps its unit.
import { between } from "../model/address.js";
import { span } from "./cells.js";
import type { Search, Shape } from "./shape.js";
import type { Caption } from "./unit-words.js";

/** A label may run on over empty cells, or be followed by a symbol and `=`. */
const FARTHEST_LABEL = 4;
const LONGEST_LABEL = 100;
const FEWEST_WITHOUT_UNITS = 3;

/** What a header row has settled about the list below it. */
export interface ListHeader {
  /** How many values a row has: one for each case. */
  readonly width: number;
  readonly unitColumn?: number;
}

/** The list whose first value is at this cell, if there is one. */
export function listAt(search: Search, top: number, column: number, header?: ListHeader): Shape | undefined {
  const { cells, words } = search;
  const width = header?.width ?? 1;
  const labels = labelColumns(search, top, column);
  const [nameLine] = labels;
  if (nameLine === undefined) return undefined;

  const isEntry = (row: number): boolean =>
    cells.text(row, nameLine) !== "" &&
    cells.text(row, nameLine).length <= LONGEST_LABEL &&
    !span(nameLine, column - nameLine).some((left) => cells.isFigure(row, left)) &&
    !cells.isFigure(row, column + width) &&
    (cells.isFigure(row, column) || (cells.isFilled(row, column) && !startsTable(search, row, column + width)));
  let end = top;
  while (isEntry(end)) end++;
  if (end === top) return undefined;

  const rows = span(top, end - top);
  const figures = rows.filter((row) => cells.isFigure(row, column));
  const right = column + width;
  // In "b | 3 | h | 5", h is the next label.
  const unitIn = (row: number, line: number): string =>
    line === right && cells.text(row, line).length === 1 && cells.isFigure(row, line + 1)
      ? ""
      : words.inCell(cells.text(row, line));
  const beside = figures.map((row) => ({ title: cells.text(row, nameLine), unit: unitIn(row, right) }));
  const unitLine =
    header?.unitColumn ??
    (beside.some(({ unit }) => unit !== "") && !words.areSymbols(beside) ? right : undefined) ??
    labels.slice(1).findLast((line) => words.areUnits(figures.map((row) => cells.text(row, line)))) ??
    nameLine;
  const captions = rows.map((row): Caption => {
    const label = cells.text(row, nameLine);
    const unit = unitLine === nameLine ? "" : unitIn(row, unitLine);
    return unit === "" ? words.inCaption(label) : { title: label, unit };
  });
  if (!header && figures.length < FEWEST_WITHOUT_UNITS && !captions.some(({ unit }) => words.knows(unit)))
    return undefined;
  return {
    area: between({ row: top, column: nameLine }, { row: end - 1, column: Math.max(right - 1, unitLine) }),
    firstValue: { row: top, column },
    nameLine,
    unitLine,
    transposed: true,
    captions,
    length: width,
    doubts: [],
  };
}

/** The columns of the words that lead up to a value, from left to right. */
function labelColumns({ cells, words }: Search, row: number, column: number): number[] {
  const isLongUnit = (at: number): boolean => words.inCell(cells.text(row, at)).length > 1;
  const found: number[] = [];
  for (let left = column - 1; left >= Math.max(column - FARTHEST_LABEL, 0); left--) {
    if (cells.isFigure(row, left) || cells.isClaimed(row, left)) break;
    // Words straight after another number are its unit or a remark on it.
    if (cells.isFigure(row, left - 1) && (found.length > 0 || isLongUnit(left))) break;
    if (/[\p{L}%°-]/u.test(cells.text(row, left))) found.unshift(left);
  }
  return found;
}

/** A row of words, or words with numbers under them, where a list has its units and remarks. */
function startsTable({ cells }: Search, row: number, right: number): boolean {
  const worded = span(right, 3).filter((column) => cells.text(row, column) !== "");
  return worded.length === 3 || worded.some((column) => cells.isFigure(row + 1, column));
}
