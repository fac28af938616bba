import {
  addressOf,
  cellCount,
  keyOf,
  parseAddress,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
} from "../../core/model/address.js";
import type { DateSystem } from "../../core/model/date-time.js";
import { filledCells, SPILLED, type Cell } from "../../core/model/grid.js";
import { numberCell } from "../../core/model/number-format.js";
import type { Pausable } from "../../core/support/pausable.js";
import { plainNumber } from "../../core/text/plain-number.js";
import type { CellTally } from "../limits.js";
import type { FilledRange, StoredSheet } from "./formulas.js";
import { isoDateCell } from "./iso-date.js";
import { PLAIN_CELL, PlainCell } from "./plain-cell.js";
import { RichText, unescapeText } from "./strings.js";
import type { NumberFormat } from "./styles.js";
import { scanXmlInSteps, type Attributes, type Shortcut, unescapeXml, type XmlListener } from "./xml.js";
import { DamageError, type ZipEntry } from "./zip.js";

/** What a workbook's sheets share. */
export interface WorkbookContext {
  readonly sharedStrings: readonly string[];
  readonly numberFormats: readonly (NumberFormat | undefined)[];
  readonly dateSystem: DateSystem;
  readonly tally: CellTally;
}

/** Only cells that hold something are kept; the size that a sheet claims is never read. */
export function* readWorksheet(
  part: ZipEntry,
  workbook: WorkbookContext,
): Pausable<Omit<StoredSheet, "name" | "typed">> {
  const reader = new WorksheetReader(part.name, workbook);
  yield* scanXmlInSteps(part, reader);
  const { rows, formulas, filledRanges, formats, merges, arrays } = reader;
  const covered = new Set<number>();
  for (const area of arrays) {
    // Only in a damaged file do they overlap.
    if (covered.has(keyOf(area))) continue;
    for (const cell of filledCells({ name: "", typed: true, rows }, area)) covered.add(keyOf(cell));
  }
  for (const key of covered) if (!formulas.has(key)) formulas.set(key, SPILLED);
  return { rows, formulas, filledRanges, formats, merges };
}

const SHORT_ROW = 16;

class WorksheetReader implements XmlListener {
  readonly rows: Cell[][] = [];
  readonly formulas = new Map<number, string>();
  readonly formats: string[][] = [];
  readonly merges: Area[] = [];
  /** The ranges that one formula fills with its results. */
  readonly arrays: Area[] = [];
  readonly filledRanges: FilledRange[] = [];
  private readonly filledById = new Map<number, FilledRange>();
  private readonly richText = new RichText();
  private readonly plain = new PlainCell();

  private row = -1;
  private column = -1;
  /** Set inside a `<c>`. Extensions use `<f>` and `<v>` elsewhere. */
  private cell: Attributes | undefined;
  private inside: "v" | "f" | "is" | undefined;
  private value: string | undefined;
  private inlineText: string | undefined;
  private formula: string | undefined;
  private sharedId: number | undefined;

  constructor(
    private readonly partName: string,
    private readonly workbook: WorkbookContext,
  ) {}

  readonly shortcut: Shortcut = {
    opening: "<c r=",
    pattern: PLAIN_CELL,
    take: (text, start, end) => {
      const { plain } = this;
      plain.read(text, start, end);
      this.moveTo(plain.row, plain.column);
      this.keep(this.plainContent(text));
      if (plain.formula !== undefined) this.keepFormula(plain.formula && unescapeXml(plain.formula), plain.sharedId);
      if (plain.nextRow === undefined) return;
      this.endRow();
      this.row = plain.nextRow;
      this.column = -1;
    },
  };

  open(name: string, attributes: () => Attributes): void {
    if (name === "c") {
      this.cell = attributes();
      this.value = this.inlineText = this.formula = undefined;
      this.moveToAddress(this.cell.r);
    } else if (!this.cell) {
      if (name === "mergeCell") this.keepMerge(attributes().ref ?? "");
      if (name !== "row") return;
      this.row = Number(attributes().r ?? this.row + 2) - 1;
      this.column = -1;
    } else if (this.inside === "is") {
      this.richText.open(name, attributes);
    } else if (name === "v") {
      this.inside = name;
      this.value = "";
    } else if (name === "f") {
      const { t: type, si, ref = "" } = attributes();
      if (type === "array" || type === "dataTable") this.keepArray(ref);
      this.inside = name;
      this.formula = "";
      this.sharedId = type === "shared" && si !== undefined ? Number(si) : undefined;
    } else if (name === "is") {
      this.inside = name;
    }
  }

  text(text: string): void {
    if (this.inside === "v") this.value += text;
    else if (this.inside === "f") this.formula += text;
    else if (this.inside === "is") this.richText.text(text);
  }

  close(name: string): void {
    if (name === this.inside) {
      if (name === "is") this.inlineText = this.richText.take();
      this.inside = undefined;
    } else if (this.inside === "is") {
      this.richText.close(name);
    } else if (name === "c" && this.cell) {
      this.keep(this.content(this.cell.t, Number(this.cell.s ?? 0)));
      if (this.formula !== undefined) this.keepFormula(this.formula, this.sharedId);
      this.cell = undefined;
    } else if (name === "row") {
      this.endRow();
    }
  }

  /** An array that has grown holds spare room, which in a short row is most of its size. */
  private endRow(): void {
    const cells = this.rows[this.row];
    if (cells && cells.length < SHORT_ROW) this.rows[this.row] = cells.slice();
    // Nearly every row has the formats of the one above.
    const [formats, above] = [this.formats[this.row], this.formats[this.row - 1]];
    if (formats && above?.length === formats.length && isSameFormats(formats, above)) this.formats[this.row] = above;
  }

  private keepArray(address: string): void {
    const area = parseAddress(address);
    if (area && cellCount(area) > 1) this.arrays.push(area);
  }

  private keepMerge(address: string): void {
    const merge = parseAddress(address);
    this.workbook.tally.add(1);
    if (merge) this.merges.push(merge);
  }

  private keep(content: Cell): void {
    if (content === "") return;
    const cells = (this.rows[this.row] ??= []);
    this.workbook.tally.addAfterGap(this.column - cells.length);
    cells[this.column] = content;
  }

  /** A cell with no address follows the one before it. This can run for every cell, so it avoids `parseAddress`. */
  private moveToAddress(address: string | undefined): void {
    if (address === undefined) return this.moveTo(this.row, this.column + 1);
    let at = 0;
    let column = 0;
    for (; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
    this.moveTo(Number(address.slice(at)) - 1, column - 1);
  }

  private moveTo(row: number, column: number): void {
    this.row = row;
    this.column = column;
    if (!(Number.isInteger(row) && row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS)) {
      throw new DamageError(`${this.partName} has a cell outside the sheet`);
    }
  }

  private plainContent(text: string): Cell {
    const { type = "n", style, isInline, valueStart, valueEnd } = this.plain;
    if (isInline) return unescapeText(text.slice(valueStart, valueEnd));
    const number = type === "n" ? plainNumber(text, valueStart, valueEnd) : NaN;
    if (!Number.isNaN(number)) return this.shown(number, style);
    this.value = text.slice(valueStart, valueEnd);
    this.inlineText = undefined;
    this.formula = this.plain.formula;
    return this.content(type, style);
  }

  private content(type = "n", style: number): Cell {
    if (this.inlineText !== undefined) return this.inlineText;
    if (this.value !== undefined && (type === "str" || type === "inlineStr")) return unescapeText(this.value);
    const value = this.value?.trim();
    if (!value) return this.formula === undefined ? "" : { kind: "uncalculated" };

    const { sharedStrings, dateSystem } = this.workbook;
    switch (type) {
      case "s":
        return sharedStrings[Number(value)] ?? this.missingText();
      case "b":
        return value === "1" || value.toLowerCase() === "true";
      case "e":
        return { kind: "error", code: value };
      case "d":
        return isoDateCell(value, dateSystem);
    }
    const number = Number(value);
    // Some exporters write NaN, INF or plain text where a number belongs.
    return Number.isFinite(number) ? this.shown(number, style) : value;
  }

  private shown(number: number, style: number): Cell {
    const format = this.workbook.numberFormats[style];
    if (!format) return number;
    (this.formats[this.row] ??= [])[this.column] = format.code;
    return numberCell(number, format.kind, this.workbook.dateSystem);
  }

  private missingText(): never {
    throw new DamageError(
      `the text of ${addressOf({ row: this.row, column: this.column })} in ${this.partName} is missing`,
    );
  }

  private keepFormula(stored: string, sharedId: number | undefined): void {
    this.workbook.tally.add(1);
    const key = keyOf({ row: this.row, column: this.column });
    if (stored === "") return void (sharedId !== undefined && this.filledById.get(sharedId)?.others.push(key));
    this.formulas.set(key, `=${unescapeText(stored)}`);
    if (sharedId === undefined) return;
    const range = { first: key, others: [] };
    this.filledRanges.push(range);
    this.filledById.set(sharedId, range);
  }
}

function isSameFormats(a: readonly string[], b: readonly string[]): boolean {
  for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) return false;
  return true;
}
