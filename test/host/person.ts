import { ReorderRangeCommand } from "@univerjs/preset-sheets-core";
import { columnIndex, contains, wholeRows } from "../../src/core/model/address.js";
import { localAddress } from "./model/areas.js";
import type { Book } from "./model/book.js";
import { typed, valueOf, type Value } from "./model/content.js";
import { changeFormat, clearContents, fill, formatted, merge, unmerge } from "./model/edit.js";
import { withImpliedPattern, type Format } from "./model/format.js";
import { shiftCells } from "./model/insert-delete.js";
import type { Run } from "./model/rich-text.js";
import { VISIBILITIES } from "./model/snapshot.js";
import { publishTables } from "./model/tables.js";
import { keepCells } from "./model/undo-stack.js";
import { checkedRule, NO_VALIDATION, type Validation } from "./model/validation.js";
import type { Switches } from "./wire/switches.js";

/** Excel's ascending order: numbers, text, booleans, and blanks last in either direction. */
function compare(a: Value, b: Value, direction: number): number {
  if (a === "" || b === "") return Number(a === "") - Number(b === "");
  const rank = (value: Value) => ["number", "string", "boolean"].indexOf(typeof value);
  const order = typeof a === "string" && typeof b === "string" ? a.localeCompare(b, "en") : Number(a) - Number(b);
  return direction * (rank(a) - rank(b) || order);
}

/** What someone can do in Excel. An address is on the active sheet unless it names another, as `Loads!B5` does. */
export class Person {
  constructor(
    private readonly book: Book,
    private readonly switches: Switches,
  ) {}

  /** Types in a cell, or in every cell of a range, without moving the selection. */
  type(address: string, input: Value): void {
    const [sheet, place] = this.book.locate(address);
    const wayBack = keepCells(sheet, place);
    fill(sheet, place, (row, column) =>
      typed(input, sheet.formats.at(row, column).numberFormat, this.switches.date1904),
    );
    if (this.book.actor === "user") this.book.undoStack.push(wayBack);
  }

  /** Picks from a cell's drop-down, which raises no event (office-js #420, #3888). */
  pick(address: string, choice: Value): void {
    const { onEvent } = this.book;
    this.book.onEvent = () => undefined;
    try {
      this.type(address, choice);
    } finally {
      this.book.onEvent = onEvent;
    }
  }

  /** Ctrl+Z. It takes back typing, picks and, from ExcelApi 1.20, the add-in's batches. */
  undo(): void {
    this.book.undoStack.undo();
  }

  activateChartSheet(): void {
    this.book.isOnChartSheet = true;
  }

  /** Enters text of which a part is raised or lowered. */
  typeRuns(address: string, runs: readonly Run[]): void {
    fill(...this.book.locate(address), () => ({ value: "", runs }));
  }

  clear(address: string): void {
    clearContents(...this.book.locate(address));
  }

  /** Several addresses make a selection of several areas. */
  select(address: string, ...others: string[]): void {
    const areas = [address, ...others].map((each) => this.book.locate(each)[1]);
    this.book.select(this.book.locate(address)[0], areas, { reveal: true });
  }

  /** Takes whole rows (`5:7`), whole columns (`B:B`) or cells. */
  insert(address: string, shift: "Down" | "Right" = "Down"): void {
    const [sheet, area] = this.book.locate(address);
    shiftCells(sheet, { kind: "insert", axis: shift === "Down" ? "vertical" : "horizontal", area });
  }

  delete(address: string, shift: "Up" | "Left" = "Up"): void {
    const [sheet, area] = this.book.locate(address);
    shiftCells(sheet, { kind: "delete", axis: shift === "Up" ? "vertical" : "horizontal", area });
  }

  /** Sorts the rows of a range by the column of this letter. */
  sort(address: string, by: string, order: "ascending" | "descending" = "ascending"): void {
    const [sheet, place] = this.book.locate(address);
    sheet.assertUnprotected();
    const cellAt = sheet.cellFinder();
    const key = (row: number) => valueOf(cellAt(row, columnIndex(by)));
    const rows = Array.from({ length: place.rows }, (_, offset) => place.row + offset);
    rows.sort((a, b) => compare(key(a), key(b), order === "ascending" ? 1 : -1));
    const sources = Object.fromEntries(rows.map((source, offset) => [place.row + offset, source]));
    this.book.run(ReorderRangeCommand, { ...sheet.target, range: sheet.toRange(place), order: sources });
    this.book.emit("RowSorted", sheet.id, { address: localAddress(wholeRows(place.row, place.rows)) });
  }

  format(address: string, format: Partial<Format>): void {
    changeFormat(...this.book.locate(address), withImpliedPattern(format));
  }

  setColumnWidth(address: string, points: number): void {
    const [sheet, place] = this.book.locate(address);
    sheet.setColumnWidth(place, points);
    formatted(sheet, place);
  }

  hideRows(address: string, hidden = true): void {
    const [sheet, place] = this.book.locate(address);
    sheet.setRowsHidden(place, hidden);
  }

  /** Filters these rows out: with the filter of the Excel table that they cross, or else with the sheet's. */
  filter(hiddenRows: string): void {
    const [sheet, place] = this.book.locate(hiddenRows);
    const table = sheet.tables.find(({ area }) => contains(area, { row: place.row, column: area.column }));
    (table ?? sheet).isFiltered = true;
    sheet.setRowsHidden(place, true);
  }

  clearFilters(sheetName?: string): void {
    const sheet = this.book.sheet(sheetName);
    for (let row = 0; row < sheet.grid.getRowCount(); row++) {
      if (sheet.isFilteredOut(row)) sheet.setRowsHidden(wholeRows(row, 1), false);
    }
    for (const owner of [sheet, ...sheet.tables]) owner.isFiltered = false;
  }

  /** Only the first cell keeps its value. */
  merge(address: string): void {
    merge(...this.book.locate(address));
  }

  unmerge(address: string): void {
    unmerge(...this.book.locate(address));
  }

  addTable(address: string, name = `Table${this.book.sheets.flatMap((sheet) => sheet.tables).length + 1}`): void {
    const [sheet, area] = this.book.locate(address);
    sheet.tables.push({ name, area, isFiltered: false });
    publishTables(sheet);
  }

  /** As with Ctrl+Shift+Enter. The formula's result must have the size of the range. */
  enterArrayFormula(address: string, formula: string): void {
    const [sheet, place] = this.book.locate(address);
    fill(sheet, place, (row, column) => ({
      value: "",
      formula: row === place.row && column === place.column ? formula : undefined,
    }));
    sheet.arrayFormulas.push(place);
  }

  validate(address: string, validation: Partial<Validation> & Pick<Validation, "rule">): void {
    const [sheet, place] = this.book.locate(address);
    sheet.validations.set(place, { ...NO_VALIDATION, ...validation, rule: checkedRule(validation.rule) });
  }

  addConditionalFormat(address: string): void {
    const [sheet, place] = this.book.locate(address);
    sheet.conditionalFormats.push([place]);
  }

  addName(name: string, formula: string, sheetName?: string): void {
    this.book.addName(name, formula, sheetName === undefined ? undefined : this.book.sheet(sheetName).id);
  }

  activateSheet(name: string): void {
    this.book.activate(this.book.sheet(name));
  }

  addSheet(name: string): void {
    this.book.addSheet(name);
  }

  renameSheet(name: string, newName: string): void {
    this.book.renameSheet(this.book.sheet(name), newName);
  }

  deleteSheet(name: string): void {
    this.book.deleteSheet(this.book.sheet(name));
  }

  setSheetVisibility(name: string, visibility: (typeof VISIBILITIES)[number]): void {
    this.book.setHidden(this.book.sheet(name), VISIBILITIES.indexOf(visibility));
  }

  protect(sheetName?: string): void {
    this.book.sheet(sheetName).isProtected = true;
  }

  unprotect(sheetName?: string): void {
    this.book.sheet(sheetName).isProtected = false;
  }

  /** `isProtected` locks the workbook's structure: no sheet can be added, renamed or deleted. */
  setWorkbook(state: Partial<Pick<Book, "isProtected" | "isReadOnly" | "calculationMode">>): void {
    Object.assign(this.book, state);
  }

  /** Stores a value in the add-in's settings as it is, or with null removes it. */
  setSetting(key: string, value: unknown): void {
    if (value === null) this.book.settings.delete(key);
    else this.book.settings.set(key, value);
  }
}
