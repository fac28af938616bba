import {
  addressOf,
  area,
  columnLetters,
  contains,
  keyOf,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Position,
} from "../../core/model/address.js";
import { blockAt } from "../../core/model/blocks.js";
import { DataError } from "../../core/model/errors.js";
import { widthOf, type Cell, type DateCell } from "../../core/model/grid.js";
import { tableArea } from "../../core/model/layout.js";
import { count, quote } from "../../core/text/wording.js";
import { roleCells } from "../../core/write/roles.js";
import type { Role } from "../../core/write/themes.js";
import { titleOf, type Page } from "../pages.js";
import type { StyleSheet } from "./write-styles.js";
import { escapeXml, SPREADSHEET_NAMESPACE } from "./write-xml.js";

const LONGEST_TEXT = 32_767;
/** The width of a digit in the workbook's font, which is the unit of a column's width. */
const POINTS_A_DIGIT = 5.25;
const EMPTY_TEXT = ' t="inlineStr"><is><t></t></is></c>';
const ERROR_CODES = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);
/** Text that Excel may take for something else when the cell is edited. */
const MISTAKABLE =
  /^\s*(?:[=+@'#\d]|[-.,($€£].|(?:true|false)\s*$|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d)/i;

/** A worksheet's XML, piece by piece, with the look that Prettify gives. */
export function* worksheetXml(
  { grid, blocks }: Page,
  widths: ReadonlyMap<number, number>,
  styles: StyleSheet,
): Generator<string> {
  const width = widthOf(grid);
  if (grid.rows.length > SHEET_ROWS || width > SHEET_COLUMNS)
    throw new DataError(
      `A worksheet cannot hold the ${count(grid.rows.length, "row")} and ${count(width, "column")} of ${titleOf(grid)}: Excel's limits are ${count(SHEET_ROWS, "row")} and ${count(SHEET_COLUMNS, "column")}. Write CSV or JSON instead.`,
    );
  // A sheet of plain calculations is all comment, and Prettify leaves it alone.
  const painted = blocks.some(({ kind }) => kind !== "comment" && kind !== "metadata") ? blocks : [];
  const roles = new Map<number, Role>();
  const paintedWidths = new Map<number, number>();
  for (const block of painted)
    for (const cell of roleCells(grid, block)) {
      roles.set(keyOf(cell), cell.role);
      paintedWidths.set(cell.row, Math.max(paintedWidths.get(cell.row) ?? 0, cell.column + 1));
    }
  const columns = [...widths].map(
    ([column, points]) =>
      `<col min="${column + 1}" max="${column + 1}" width="${(points / POINTS_A_DIGIT).toFixed(2)}" customWidth="1"/>`,
  );
  const letters = Array.from({ length: Math.max(width, 2) }, (_, column) => columnLetters(column));

  const isValue = (cell: Position): boolean => {
    const block = blockAt({ grid, blocks, problems: [] }, cell.row);
    return block?.kind === "table" && contains(tableArea(block), cell);
  };

  yield `<worksheet xmlns="${SPREADSHEET_NAMESPACE}">`;
  yield `<dimension ref="${addressOf(area(0, 0, Math.max(grid.rows.length, 1), letters.length))}"/>`;
  if (columns.length > 0) yield `<cols>${columns.join("")}</cols>`;
  yield "<sheetData>";
  for (let row = 0; row < grid.rows.length; row++) {
    const [cells = [], paintedWidth = 0] = [grid.rows[row], paintedWidths.get(row)];
    let xml = "";
    for (let column = 0; column < Math.max(cells.length, paintedWidth); column++) {
      const [cell = "", role] = [cells[column], column < paintedWidth ? roles.get(keyOf({ row, column })) : undefined];
      // pdtable reads a text column's blank cell as "None", so empty text is written out.
      if (cell === "" && !role && isValue({ row, column })) xml += `<c r="${letters[column]}${row + 1}"${EMPTY_TEXT}`;
      if (cell === "" && !role) continue;
      if (typeof cell === "string" && cell.length > LONGEST_TEXT)
        throw new DataError(
          `A worksheet cannot hold ${quote(cell)} of ${titleOf(grid)}: Excel's limit is ${count(LONGEST_TEXT, "character")} a cell. Shorten it, or write CSV or JSON.`,
        );
      const format = formatOf(cell, grid.formats?.[row]?.[column]);
      const style = styles.indexOf(role, format, typeof cell === "string" && MISTAKABLE.test(cell));
      xml += `<c r="${letters[column]}${row + 1}"${style ? ` s="${style}"` : ""}${contentXml(cell)}`;
    }
    if (xml) yield `<row r="${row + 1}">${xml}</row>`;
  }
  yield "</sheetData></worksheet>";
}

function formatOf(cell: Cell, asked: string | undefined): string | undefined {
  if (typeof cell !== "object") return typeof cell === "number" ? asked : undefined;
  if (cell.kind === "date") return dateFormat(cell);
  return cell.kind === "percent" ? "0.00%" : undefined;
}

function dateFormat({ value }: DateCell): string {
  if (value === null) return "[h]:mm:ss";
  return value.endsWith(" 00:00:00") ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
}

/** The rest of a `<c>` element, after its address and style. */
function contentXml(cell: Cell): string {
  if (cell === "") return "/>";
  if (typeof cell === "number") return `><v>${cell}</v></c>`;
  if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "string") {
    const space = /^\s|\s$|[\t\r\n]/.test(cell) ? ' xml:space="preserve"' : "";
    return ` t="inlineStr"><is><t${space}>${escapeXml(cell)}</t></is></c>`;
  }
  if (cell.kind === "error")
    return ERROR_CODES.has(cell.code) ? ` t="e"><v>${cell.code}</v></c>` : contentXml(cell.code);
  if (cell.kind === "date") return contentXml(cell.serial);
  return contentXml(cell.kind === "percent" ? cell.value : "");
}
