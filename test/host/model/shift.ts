import {
  area,
  columnLetters,
  intersection,
  lastCell,
  parseAddress,
  type Area,
} from "../../../src/core/model/address.js";
import { isWholeColumns, isWholeRows, quoteSheetName, sheetNameIn, WHOLE_SHEET, without } from "./areas.js";

/** Cells inserted into a sheet or deleted from it. The cells beyond them move along the axis. */
export interface Shift {
  readonly kind: "insert" | "delete";
  readonly axis: "vertical" | "horizontal";
  readonly area: Area;
}

const flipped = ({ row, column, rows, columns }: Area): Area => area(column, row, columns, rows);
const upright = (place: Area, { axis }: Shift): Area => (axis === "vertical" ? place : flipped(place));

/** The full-length columns, or rows, in which a shift happens. */
function bandOf(shift: Shift): Area {
  const { column, columns } = upright(shift.area, shift);
  return upright(area(0, column, upright(WHOLE_SHEET, shift).rows, columns), shift);
}

/** The cells that a shift moves or deletes. */
export function reachOf(shift: Shift): Area {
  const { row, column, columns } = upright(shift.area, shift);
  return upright(area(row, column, upright(WHOLE_SHEET, shift).rows - row, columns), shift);
}

/** Where a reference points after a shift; undefined when its cells are gone. One that is only partly moved stays. */
export function shiftArea(place: Area, shift: Shift): Area | undefined {
  const [{ row, column, rows, columns }, by] = [upright(place, shift), upright(shift.area, shift)];
  const limit = upright(WHOLE_SHEET, shift).rows;
  if (rows === limit || column < by.column || column + columns > by.column + by.columns) return place;
  const kept = (edge: number) => (edge <= by.row ? edge : Math.max(by.row, edge - by.rows));
  const [top, end] =
    shift.kind === "insert"
      ? [row >= by.row ? row + by.rows : row, Math.min(limit, row + rows + (row + rows > by.row ? by.rows : 0))]
      : [kept(row), kept(row + rows)];
  return end > top ? upright(area(top, column, end - top, columns), shift) : undefined;
}

/** Where something that belongs to cells, such as a validation, lies after a shift. New cells take it from before. */
export function shiftCover(place: Area, shift: Shift): Area[] {
  const inside = intersection(place, bandOf(shift));
  if (!inside) return [place];
  const [part, by] = [upright(inside, shift), upright(shift.area, shift)];
  const isInherited = shift.kind === "insert" && part.row + part.rows === by.row;
  const moved = isInherited ? upright({ ...part, rows: part.rows + by.rows }, shift) : shiftArea(inside, shift);
  return [...without(place, inside), ...(moved ? [moved] : [])];
}

const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!`;
const CELLS = String.raw`\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
// Text in quotes is matched too, so that nothing inside it is taken for a reference.
const REFERENCE = new RegExp(String.raw`"(?:[^"]|"")*"|(?<![\p{L}\d_.$])(${SHEET})?(${CELLS})(?![\p{L}\d_.(!])`, "giu");

const isSame = (a: string | undefined, b: string) => a?.toLowerCase() === b.toLowerCase();

/** A formula that stands on the sheet `home`, after a shift on the sheet `shifted`. */
export function shiftFormula(formula: string, home: string | undefined, shifted: string, shift: Shift): string {
  return formula.replace(REFERENCE, (whole, prefix: string = "", cells?: string) => {
    const place = cells && isSame(sheetNameIn(prefix) ?? home, shifted) ? parseAddress(cells) : undefined;
    if (!cells || !place) return whole;
    const moved = shiftArea(place, shift);
    if (!moved) return `${prefix}#REF!`;
    const ends = cells.split(":").map((end, index) => {
      const { row, column } = index === 0 ? moved : lastCell(moved);
      return end.replace(/[A-Z]+/i, columnLetters(column)).replace(/\d+/, String(row + 1));
    });
    return prefix + ends.join(":");
  });
}

export function renameSheetIn(formula: string, from: string, to: string): string {
  return formula.replace(REFERENCE, (whole, prefix: string = "", cells?: string) =>
    isSame(sheetNameIn(prefix), from) ? `${quoteSheetName(to)}!${cells}` : whole,
  );
}

export function changeTypeOf({ kind, area: place }: Shift): string {
  const done = kind === "insert" ? "Inserted" : "Deleted";
  if (isWholeRows(place)) return `Row${done}`;
  return isWholeColumns(place) ? `Column${done}` : `Cell${done}`;
}
