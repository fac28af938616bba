import type { Position } from "../../core/model/address.js";
import { textsIn, type Fields } from "../../core/model/grid.js";
import { atOnce, type Pausable } from "../../core/support/pausable.js";
import type { CellTally } from "../limits.js";
import { FieldIndex } from "./field-index.js";

export interface SplitText {
  readonly fields: Fields;
  /** The cells that open a quote and never close it. They are read as plain text. */
  readonly unclosedQuotes: Position[];
}

const LF = 10;
const CR = 13;
const QUOTE = 34;
const ROWS_A_PAUSE = 4096;
export const LINE_END = /\r\n?|\n/;

/** Splits text into rows of fields, in one pass. The separator is one UTF-16 unit. */
export function splitRows(text: string, separator: string): SplitText {
  return atOnce(splitRowsInSteps(text, separator));
}

export function* splitRowsInSteps(text: string, separator: string, tally?: CellTally): Pausable<SplitText> {
  const separatorCode = separator.charCodeAt(0);
  tally?.lookAhead(text, () => fewestFields(text, separatorCode));
  const fields = new FieldIndex(text);
  const unclosedQuotes: Position[] = [];
  let nameRow = -1;
  let tableWidth = 0;

  // Apart from the loop, as V8 is slow to optimise a generator.
  const splitRow = (rowStart: number): number => {
    let at = rowStart;
    const row = fields.height;
    let column = 0;
    fields.startRow(at);
    do {
      const first = text.charCodeAt(at);
      let end = first === QUOTE ? endOfQuoted(text, at, separatorCode) : -1;
      if (end >= 0 && tableWidth > 0 && swallowsRows(text, rowStart, at, end, separator, tableWidth)) end = -1;
      const isQuoted = end >= 0;
      if (!isQuoted) {
        end = endOfPlain(text, at, separatorCode);
        if (first === QUOTE && !text.slice(at + 1, end).includes('"')) unclosedQuotes.push({ row, column });
      }
      fields.endField(end, isQuoted);
      column++;
      tally?.add(1);
      at = end + 1;
    } while (text.charCodeAt(at - 1) === separatorCode);
    if (text.charCodeAt(at - 1) === CR && text.charCodeAt(at) === LF) at++;

    fields.endRow();
    if (fields.textAt(row, 0).startsWith("**")) nameRow = row + 2;
    else if (row === nameRow) tableWidth = filledWidth(textsIn(fields, row));
    return at;
  };
  for (let at = 0; at < text.length;) {
    at = splitRow(at);
    if (fields.height % ROWS_A_PAUSE === 0) yield at / text.length;
  }
  return { fields, unclosedQuotes };
}

/** Counting is many times faster than splitting. Whatever may be quoted is skipped, so it never counts too many. */
function fewestFields(text: string, separatorCode: number): number {
  let fields = 0;
  for (let at = 0; at < text.length; at++, fields++) {
    const end = text.charCodeAt(at) === QUOTE ? endOfQuoted(text, at, separatorCode) : -1;
    at = end >= 0 ? end : endOfPlain(text, at, separatorCode);
    if (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF) at++;
  }
  return fields;
}

function endOfPlain(text: string, start: number, separatorCode: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separatorCode || code === LF || code === CR) break;
  }
  return at;
}

/** The place after the closing quote, or -1 when the first undoubled quote does not end a field. */
function endOfQuoted(text: string, start: number, separatorCode: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  if (at < 0) return -1;
  const next = text.charCodeAt(at + 1);
  return next === separatorCode || next === LF || next === CR || at + 1 === text.length ? at + 1 : -1;
}

function filledWidth(row: readonly string[]): number {
  const gap = row.findIndex((field) => field.trim() === "");
  return gap < 0 ? row.length : gap;
}

/**
 * An inch mark or a ditto mark further down can seem to close a quote that was left open. That is taken to be so when
 * the quotes would enclose a table's header, or when every line they touch is a full row of the table without them.
 */
function swallowsRows(text: string, rowStart: number, start: number, end: number, separator: string, width: number) {
  const quoted = text.slice(start, end);
  if (!LINE_END.test(quoted)) return false;
  const lines = quoted.split(LINE_END);
  if (lines.slice(1, -2).some((line) => /^\*\*[^*]/.test(line) && !line.includes("**", 2))) return true;

  const isFullRow = (line: string) => line.split(separator, width).length === width;
  if (width < 2 || !lines.slice(1, -1).every((line) => line.trim() === "" || isFullRow(line))) return false;
  const lastLine = lines.at(-1)! + text.slice(end, endOfPlain(text, end, LF));
  return isFullRow(lastLine) && isFullRow(text.slice(startOfLine(text, start, rowStart), start) + lines[0]!);
}

function startOfLine(text: string, from: number, rowStart: number): number {
  let at = from;
  while (at > rowStart && text.charCodeAt(at - 1) !== LF && text.charCodeAt(at - 1) !== CR) at--;
  return at;
}
