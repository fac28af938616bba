import { columnLetters, lastCell, parseAddress, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../model/address.js";

/** A mention of cells in a formula. `start` and `end` span its address, after any sheet name. */
export interface Reference {
  /** Undefined for the formula's own sheet. Two names for a span such as `Jan:Dec!B2`. */
  readonly sheets?: readonly string[];
  readonly area: Area;
  readonly start: number;
  readonly end: number;
}

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d{1,7}`;
const ADDRESS = String.raw`${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d{1,7}:\$?\d{1,7}`;
const WORD = String.raw`[\p{L}\p{N}_.\\]+`;
const TOKEN = new RegExp(
  [
    String.raw`"(?:[^"]|"")*"`,
    String.raw`(?<book>\[[^\][]*\])?(?:(?:'(?<quoted>(?:[^']|'')+)'|(?<bare>${WORD}(?::${WORD})?))!)?(?<address>${ADDRESS})(?![\p{L}\p{N}_.(![])`,
    String.raw`\[[^\][]*\]`,
    String.raw`'(?:[^']|'')*'`,
    WORD,
  ].join("|"),
  "giu",
);

/** The cells of this workbook that a formula names outright. Names, `INDIRECT` and `OFFSET` can reach others. */
export function referencesIn(formula: string): Reference[] {
  const references: Reference[] = [];
  for (const match of formula.matchAll(TOKEN)) {
    const { book, quoted, bare, address } = match.groups!;
    const area = address ? parseAddress(address) : undefined;
    if (
      !address ||
      !area ||
      book ||
      quoted?.includes("[") ||
      lastCell(area).column >= SHEET_COLUMNS ||
      lastCell(area).row >= SHEET_ROWS
    )
      continue;
    const end = match.index + match[0].length;
    references.push({
      sheets: (quoted?.replaceAll("''", "'") ?? bare)?.split(":"),
      area,
      start: end - address.length,
      end,
    });
  }
  return references;
}

/** Whether a reference in a formula on sheet `home` may point into `sheet`. A span of sheets may hold any. */
export function pointsInto({ sheets }: Reference, home: string | undefined, sheet: string): boolean {
  if (!sheets) return home === sheet;
  return sheets.length > 1 || sheets[0]?.toLowerCase() === sheet.toLowerCase();
}

/** Points a formula's references at other cells, keeping each `$`. Return the reference's own area to leave it. */
export function redirect(formula: string, target: (reference: Reference) => Area): string {
  let [result, done] = ["", 0];
  for (const reference of referencesIn(formula)) {
    const area = target(reference);
    if (area === reference.area) continue;
    const corners = [area, lastCell(area)];
    const address = formula
      .slice(reference.start, reference.end)
      .split(":")
      .map((corner, index) =>
        corner
          .replace(/[A-Z]+/i, columnLetters(corners[index]!.column))
          .replace(/\d+/, String(corners[index]!.row + 1)),
      );
    result += formula.slice(done, reference.start) + address.join(":");
    done = reference.end;
  }
  return result + formula.slice(done);
}

/** Whether a formula uses a defined name. Text in quotes does not count. */
export function usesName(formula: string, name: string): boolean {
  const lower = name.toLowerCase();
  return (
    formula.toLowerCase().includes(lower) &&
    [...formula.matchAll(TOKEN)].some(([token]) => token.toLowerCase() === lower)
  );
}
