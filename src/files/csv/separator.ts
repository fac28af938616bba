import { textsIn } from "../../core/model/grid.js";
import { LINE_END, splitRows } from "./split.js";

/** In order of preference, for when the headers show two equally. */
const CANDIDATES = [";", "\t", ",", "|"];
/** A header cell that holds another separator or a quote was probably split in the wrong places. */
const SUSPECT = /[;\t,|"]/;
/** Also a marker outside column A, so that the misplaced table can be reported. */
const MARKER_LINE = /^[ \t;,|"]*\*\*/gm;
const HEADERS_SAMPLED = 50;
const HEADER_LENGTH = 20_000;
const TRANSPOSED_LINES = 6;

/** Excel's `sep=;` first line, with any padding that a spreadsheet added to it. */
export function separatorLine(text: string): { separator: string; length: number } | undefined {
  const [line, separator, padding] = /^"?sep=([^\r\n"])"?([^\r\n]*)\r?\n?/i.exec(text) ?? [];
  if (!line || !separator || padding?.replaceAll(separator, "").match(/[^ \t;,|]/)) return undefined;
  return { separator, length: line.length };
}

/** Where there are StarTables, only their headers are asked: titles, remarks and decimal commas would mislead a count of the whole text. */
export function detectSeparator(text: string, mayBeOrdinary = false): string {
  const headers: string[][] = [];
  for (const { index } of text.matchAll(MARKER_LINE)) {
    headers.push(text.slice(index, index + HEADER_LENGTH).split(LINE_END, 2 + TRANSPOSED_LINES));
    if (headers.length === HEADERS_SAMPLED) break;
  }
  const scored = CANDIDATES.map((separator) => ({
    separator,
    score:
      headers.length > 0 || !mayBeOrdinary
        ? headers.reduce((sum, lines) => sum + evidence(lines, separator), 0)
        : evenLines(text, separator),
  }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

/** For a file of ordinary tables: how many of its first lines are split into as many cells as the line above. */
function evenLines(text: string, separator: string): number {
  const { fields } = splitRows(text.slice(0, HEADER_LENGTH), separator);
  const widths = Array.from({ length: fields.height }, (_, row) => fields.widthAt(row));
  return widths.filter((width, row) => width > 1 && width === widths[row - 1]).length;
}

/** How many header cells come out clean when the lines from a marker down are split by this separator. */
function evidence([marker = "", , ...below]: readonly string[], separator: string): number {
  const padding = marker.endsWith(separator) ? 1 : 0;
  if (marker.includes("***")) return padding;

  const end = below.findIndex((line) => line.trim() === "");
  const lines = end < 0 ? below : below.slice(0, end);
  const isTransposed = /\*\*[^*]+\*/.test(marker);
  if (isTransposed) return padding + lines.flatMap((line) => cleanCells(line, separator, 2)).length;

  const [names = "", units = ""] = lines;
  // Names may hold a comma of their own; it separates only if the units are split by it too.
  if (units !== "" && !units.includes(separator)) return padding;
  return padding + cleanCells(names, separator).length + cleanCells(units, separator).length;
}

function cleanCells(line: string, separator: string, most = Infinity): string[] {
  const cells = textsIn(splitRows(line, separator).fields, 0);
  if (cells.length < 2) return [];
  const filled = cells.map((cell) => cell.trim()).filter((cell) => cell !== "");
  return filled.slice(0, most).filter((cell) => !SUSPECT.test(cell));
}
