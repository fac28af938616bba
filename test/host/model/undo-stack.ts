import type { Area } from "../../../src/core/model/address.js";
import { localAddress, WHOLE_SHEET } from "./areas.js";
import type { Book } from "./book.js";
import { paintMerge, unmerge } from "./edit.js";
import type { CellMatrix, Sheet } from "./sheet.js";

/** Puts something back as it was when this was made. */
export type WayBack = () => void;

const LEVELS = 100;

/** What Ctrl+Z can take back. */
export class UndoStack {
  private steps: WayBack[] = [];

  push(step: WayBack): void {
    if (this.steps.push(step) > LEVELS) this.steps.shift();
  }

  clear(): void {
    this.steps = [];
  }

  /** With no step left nothing happens, as in Excel. */
  undo(): void {
    this.steps.pop()?.();
  }
}

/** The contents and formats of some cells. */
export function keepCells(sheet: Sheet, place: Area): WayBack {
  const kept: CellMatrix = {};
  sheet.forEachCell(place, (row, column, cell) => ((kept[row] ??= {})[column] = structuredClone(cell)));
  return () => {
    const cells: CellMatrix = {};
    const empty = { v: null, f: null, si: null, p: null, s: null, t: null };
    sheet.forEachCell(place, (row, column) => ((cells[row] ??= {})[column] = { ...empty }));
    for (const [row, line] of Object.entries(kept))
      for (const [column, cell] of Object.entries(line))
        (cells[Number(row)] ??= {})[Number(column)] = { ...empty, ...cell };
    // Univer would blend the old style with the present one.
    sheet.forEachCell(place, (_row, _column, cell) => delete cell.s);
    sheet.storeCells(cells);
    const address = localAddress(place);
    sheet.book.emit("DataChanged", sheet.id, { address, changeType: "RangeEdited" });
  };
}

/** Cells, merges, column widths, validations and settings, and which sheets there are. */
export function keepBook(book: Book): WayBack {
  const sheets = new Map(book.sheets.map((sheet) => [sheet, keepSheet(sheet)]));
  const settings = [...book.settings];
  return () => {
    for (const sheet of book.sheets) (sheets.get(sheet) ?? (() => book.deleteSheet(sheet)))();
    book.settings.clear();
    for (const [key, value] of settings) book.settings.set(key, value);
  };
}

function keepSheet(sheet: Sheet): WayBack {
  const { merges } = sheet;
  const putCellsBack = keepCells(sheet, WHOLE_SHEET);
  const validations = sheet.validations.within(WHOLE_SHEET);
  const columns = () => sheet.grid.getColumnManager().getColumnData();
  const keptColumns = structuredClone(columns());
  return () => {
    for (const merge of sheet.merges) unmerge(sheet, merge);
    putCellsBack();
    for (const merge of merges) paintMerge(sheet, merge);
    sheet.validations.clear(WHOLE_SHEET);
    for (const { area, item } of validations) sheet.validations.set(area, item);
    for (const column of Object.keys(columns())) Reflect.deleteProperty(columns(), column);
    Object.assign(columns(), keptColumns);
    sheet.book.redraw(sheet);
  };
}
