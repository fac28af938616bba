import { addressOf, positionOfKey } from "../core/model/address.js";
import type { Block, Sheet } from "../core/model/blocks.js";
import { StarTableError } from "../core/model/errors.js";
import { cellText, rowAt, type Grid, type Row } from "../core/model/grid.js";
import { rowCount } from "../core/model/table.js";
import { markerKind } from "../core/read/markers.js";
import type { Pausable } from "../core/support/pausable.js";
import { didYouMean } from "../core/text/nearest.js";
import { count, quote } from "../core/text/wording.js";
import { layOutSheets, type LaidSheet } from "../core/write/document-rows.js";
import { foundTablesWarning } from "../core/write/found-tables.js";
import type { WriteOptions } from "./writer.js";

/** A sheet ready for a format that holds cells. Its grid's `formats` are those asked for. */
export interface Page {
  readonly grid: Grid;
  readonly blocks: readonly Block[];
}

/** The sheets that hold something, laid out. `headed` says which of them get the header text. */
export function* pagesOf(
  sheets: readonly Sheet[],
  options: WriteOptions,
  headed: "first" | "each",
): Pausable<{ pages: Page[]; warnings: string[] }> {
  const laid = (yield* layOutSheets(sheets, 1900)).filter(({ blocks }) => blocks.length > 0);
  const header = headerLines(options.header ?? "");
  const formats = numberFormatsFor(laid, options);
  const pages = laid.map((sheet, index): Page => {
    const { rows, blocks } = index === 0 || headed === "each" ? withHeader(sheet, header) : sheet;
    const { name, file } = sheet.source.grid;
    return { grid: { name, file, typed: true, rows, formats: formatRows(blocks, formats) }, blocks };
  });
  const warnings = laid.flatMap(({ source }) => [...formulaWarning(source), ...includeWarning(source)]);
  return { pages, warnings: [...warnings, ...foundTablesWarning(sheets)] };
}

export function titleOf({ name, file }: Grid): string {
  return [file, name && `sheet ${quote(name)}`].filter(Boolean).join(", ") || "the sheet";
}

function headerLines(header: string): string[] {
  const lines = header.trim() === "" ? [] : header.trimEnd().split(/\r\n?|\n/);
  const marker = lines.find((line) => markerKind(line));
  if (marker !== undefined)
    throw new StarTableError(`The header line ${quote(marker)} would start a block. Begin it with something else.`);
  return lines;
}

/** A blank row would turn the metadata below it into comments, so above metadata the header has none. */
function withHeader(sheet: LaidSheet, lines: readonly string[]): Pick<LaidSheet, "rows" | "blocks"> {
  if (lines.length === 0) return sheet;
  const hasMetadata = sheet.blocks.some(({ kind }) => kind === "metadata");
  const top = (hasMetadata ? lines.filter((line) => line.trim()) : [...lines, ""]).map((line): Row => [line]);
  return {
    rows: top.concat(sheet.rows),
    blocks: [
      { kind: "comment", row: 0, rows: top.length },
      ...sheet.blocks.map((block) => ({ ...block, row: block.row + top.length })),
    ],
  };
}

function numberFormatsFor(sheets: readonly LaidSheet[], { numberFormats = {} }: WriteOptions): Map<string, string> {
  const formats = new Map<string, string>(numberFormats instanceof Map ? numberFormats : Object.entries(numberFormats));
  const columns = sheets.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.kind === "table" ? block.table.columns : [])),
  );
  const names = new Set(columns.flatMap(({ name, type }) => (type === "number" ? name : [])));
  for (const [name, format] of formats) {
    if (!names.has(name))
      throw new StarTableError(`No table has a number column ${quote(name)} to format.${didYouMean(name, names)}`);
    if (!isPlainFormat(format))
      throw new StarTableError(
        `${quote(format)} cannot format ${quote(name)}. Give a plain number format such as 0.00 or 0.0E+00, not one for dates or percentages.`,
      );
  }
  return formats;
}

/** Excel offers to repair a workbook whose format it cannot parse, so only what is surely valid passes. */
function isPlainFormat(format: string): boolean {
  const section = /^[-+( ]*[#,]*[0#][0#,]*(?:\.[0#]+)?(?:E[+-]0+)?[) ]*$/;
  const sections = format.replace(/"[^"\p{Cc}]*"|\[(?:Red|Blue|Green)\]/gu, "").split(";");
  return format.length < 256 && sections.length <= 3 && sections.every((part) => section.test(part));
}

function formatRows(blocks: readonly Block[], formats: ReadonlyMap<string, string>): Grid["formats"] {
  const rows: (string | undefined)[][] = [];
  for (const block of formats.size > 0 ? blocks : []) {
    if (block.kind !== "table") continue;
    const { table } = block;
    const codes = table.columns.map(({ name, type }) => (type === "number" ? formats.get(name) : undefined));
    if (table.transposed)
      codes.forEach(
        (code, column) =>
          (rows[block.row + 2 + column] = new Array<string | undefined>(rowCount(table) + 2).fill(code)),
      );
    else for (let row = 0; row < rowCount(table); row++) rows[block.row + 4 + row] = codes;
  }
  return rows;
}

function formulaWarning({ grid, blocks }: Sheet): string[] {
  const written = new Set<number>();
  for (const { row, rows } of grid.formulas?.size ? blocks : [])
    for (let at = row; at < row + rows; at++) written.add(at);
  const keys = [...(grid.formulas?.keys() ?? [])].filter((key) => written.has(positionOfKey(key).row));
  if (keys.length === 0) return [];
  const first = addressOf(positionOfKey(keys[0]!));
  return [
    `Only the results are written of ${count(keys.length, "formula")} in ${titleOf(grid)}, the first at ${first}.`,
  ];
}

function includeWarning({ grid, blocks }: Sheet): string[] {
  const isRenamed = (block: Block): boolean =>
    block.kind === "directive" &&
    block.name === "included" &&
    !cellText(rowAt(grid, block.row)[0]).includes("included");
  return blocks.some(isRenamed)
    ? [`The files that ${titleOf(grid)} includes are written with it, so its ***include becomes ***included.`]
    : [];
}
