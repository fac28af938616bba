import { addressOf } from "../../core/model/address.js";
import type { Sheet } from "../../core/model/blocks.js";
import { DataError, StarTableError } from "../../core/model/errors.js";
import { cellText, rowAt, type Cell, type Row } from "../../core/model/grid.js";
import { markerKind } from "../../core/read/markers.js";
import { getOrInsert } from "../../core/support/get-or-insert.js";
import { asStage, eachOf, type Pausable } from "../../core/support/pausable.js";
import { resolveLines } from "../../core/templates/lines.js";
import { plainNumber } from "../../core/text/plain-number.js";
import { count, list, quote } from "../../core/text/wording.js";
import { pagesOf, titleOf, type Page } from "../pages.js";
import type { WriteOptions, Written } from "../writer.js";
import { numberFormatter } from "./format-number.js";
import { guardFormula, withoutFormulaGuard } from "./formula-guard.js";
import { detectSeparator, separatorLine } from "./separator.js";
import { splitRows } from "./split.js";

const LINES_A_CHUNK = 4096;

/** What may befall a cell, and how to say it of those it befell. */
const NOTES = {
  quoted: (cells: string) =>
    `Quotes were needed around ${cells}, for a separator, a quote or a line break. pdtable knows no quoting and will misread that.`,
  guarded: (cells: string) =>
    `A ' was put before ${cells}, which a spreadsheet would run as a formula. StarTable takes it off again, but pdtable keeps it. The formula guard can be turned off.`,
  unguarded: (cells: string) => `Without the formula guard, StarTable will read ${cells} without the leading '.`,
  rounded: (cells: string) => `The number formats rounded ${cells}. CSV keeps only the digits that are shown.`,
};

/** CSV as pdtable reads it: UTF-8, point decimals, ISO dates, and quotes only where they are needed. */
export function* writeCsv(sheets: readonly Sheet[], options: WriteOptions): Pausable<Written> {
  const { separator = ";", formulaGuard = true } = options;
  if (!/^[^\p{L}\p{N}"'*:.+\-{}\r\n \0\ufeff]$/u.test(separator) || separator.length > 1)
    throw new StarTableError(`${quote(separator)} cannot separate CSV cells. Use ; or , or | or a tab.`);
  const { pages, warnings } = yield* asStage(pagesOf(sheets, options, "first"), 0, 0.2);
  const writer = new CsvWriter(separator, formulaGuard);
  const shareAt = (page: number): number => 0.2 + (0.8 * page) / pages.length;
  for (const [index, { grid }] of pages.entries()) {
    if (index > 0) writer.addRow([]);
    const rows = eachOf(grid.rows, (cells, row) => writer.addRow(cells ?? [], grid.formats?.[row]));
    yield* asStage(rows, shareAt(index), shareAt(index + 1));
  }
  const text = writer.finish();
  const isMisleading = detectSeparator(text) !== separator || separatorLine(text) || text.startsWith("\ufeff");
  return {
    data: isMisleading ? `sep=${separator}\n${text}` : text,
    warnings: [...warnings, ...joinWarnings(pages), ...writer.warnings()],
  };
}

class CsvWriter {
  private readonly chunks: string[] = [];
  private lines: string[] = [];
  private row = 0;
  private readonly notes = new Map<keyof typeof NOTES, { first: string; cells: number }>();
  private readonly formatters = new Map<string, (value: number) => string>();
  private readonly multiline: { row: number; column: number; text: string }[] = [];

  constructor(
    private readonly separator: string,
    private readonly formulaGuard: boolean,
  ) {}

  addRow(cells: Row, formats?: readonly (string | undefined)[]): void {
    const fields: string[] = [];
    for (let column = 0; column < cells.length; column++)
      fields.push(this.field(cells[column] ?? "", column, formats?.[column]));
    // Empty text at the end of a table's row needs its separator for pdtable. One after a marker shows the separator.
    if (fields.length === 1 && markerKind(cells[0]) === "table") fields.push("");
    this.lines.push(`${fields.join(this.separator)}\n`);
    if (++this.row % LINES_A_CHUNK === 0) this.flush();
  }

  finish(): string {
    this.flush();
    const text = this.chunks.splice(0).join("");
    if (this.multiline.length > 0) this.refuseMisread(text);
    return text;
  }

  warnings(): string[] {
    return [...this.notes].map(([note, { first, cells }]) =>
      NOTES[note](cells === 1 ? `cell ${first}` : `${count(cells, "cell")} from ${first} on`),
    );
  }

  private flush(): void {
    this.chunks.push(this.lines.join(""));
    this.lines = [];
  }

  private field(cell: Cell, column: number, format: string | undefined): string {
    if (typeof cell === "number") return format ? this.formatted(cell, column, format) : String(cell);
    const text = cellText(cell);
    let field = text;
    if (!this.formulaGuard) {
      if (withoutFormulaGuard(text) !== text) this.note("unguarded", column);
    } else if (guardFormula(text) !== text && Number.isNaN(plainNumber(text))) {
      field = guardFormula(text);
      this.note("guarded", column);
    }
    const hasBreak = field.includes("\n") || field.includes("\r");
    if (!hasBreak && !field.includes(this.separator) && !field.startsWith('"')) return field;
    if (hasBreak) this.multiline.push({ row: this.row, column, text: withoutFormulaGuard(field) });
    this.note("quoted", column);
    return `"${field.replaceAll('"', '""')}"`;
  }

  private formatted(value: number, column: number, format: string): string {
    const text = getOrInsert(this.formatters, format, numberFormatter)(value);
    if (Number(text) !== value) this.note("rounded", column);
    return text;
  }

  private note(note: keyof typeof NOTES, column: number): void {
    const known = this.notes.get(note);
    if (known) known.cells++;
    else this.notes.set(note, { first: addressOf({ row: this.row, column }), cells: 1 });
  }

  /** The reader takes a quote for unclosed when the lines inside it look like rows of the table. */
  private refuseMisread(text: string): void {
    const { fields } = splitRows(text, this.separator);
    const misread = this.multiline.find(({ row, column, text }) => fields.textAt(row, column) !== text);
    if (misread)
      throw new DataError(
        `CSV cannot hold ${quote(misread.text)}: its lines would be read as rows. Remove its line breaks, or write a workbook.`,
      );
  }
}

/** What means something else once the sheets stand below each other. */
function joinWarnings(pages: readonly Page[]): string[] {
  const [first, ...later] = pages;
  if (!first || later.length === 0) return [];
  const demoted = later.filter(({ blocks }) => blocks.some(({ kind }) => kind === "metadata"));
  const apart = resolveLines(pages.map((page) => ({ ...page, problems: [] })));
  const joined = resolveLines([{ grid: first.grid, blocks: pages.flatMap(({ blocks }) => blocks), problems: [] }]);
  const rebound = apart.filter(({ target }, index) => target?.block !== joined[index]?.target?.block);
  return [
    ...demoted.map(
      ({ grid }) => `The metadata of ${titleOf(grid)} becomes comments, since a CSV file has metadata only at its top.`,
    ),
    ...(rebound.length === 0
      ? []
      : [
          `In one CSV file, ${list(rebound.map(({ line, sheet }) => `${quote(cellText(rowAt(sheet.grid, line.row)[0]))} of ${titleOf(sheet.grid)}`))} will describe another table than now. Move such lines below their table, or write a workbook.`,
        ]),
  ];
}
