import {
  between,
  columnLetters,
  lastCell,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
  type Position,
} from "../model/address.js";
import { fx, replaceSpans, tokensOf, type Span, type Token } from "./formula-parser.js";

/** The edges of a reference that stay when its formula is copied. Those of whole rows and columns do. */
export type FixedEdges = Readonly<Record<"top" | "left" | "bottom" | "right", boolean>>;

/** A mention of cells in a formula. `start` and `end` span its address, after any sheet name. */
export interface Reference extends Span {
  /** Undefined for the formula's own sheet. Two names for a span such as `Jan:Dec!B2`. */
  readonly sheets?: readonly string[];
  /** The other workbook that it points into. */
  readonly workbook?: string;
  readonly area: Area;
  readonly fixed: FixedEdges;
  readonly form: "cell" | "range" | "columns" | "rows";
  /** `.:`, `:.` or `.:.`, in a range that leaves out its empty ends. */
  readonly trimming?: string;
}

/** The reference that a token is, if it is one. */
export function referenceOf({ type, text, start, end }: Token): Reference | undefined {
  const parsed = type === "range" || type === "range_beam" ? fx().parseA1Ref(text) : undefined;
  if (!parsed || !("range" in parsed)) return undefined;
  const { top, left, bottom, right, $top, $left, $bottom, $right } = parsed.range;
  const [sheet, workbook] = [...(parsed.context ?? [])].reverse();
  const addressAt = text.lastIndexOf("!") + 1;
  const [areColumns, areRows] = [top === null, left === null];
  const beam = areColumns ? "columns" : "rows";
  const block = text.includes(":", addressAt) ? "range" : "cell";
  return {
    sheets: sheet?.split(":"),
    workbook,
    area: between(
      { row: top ?? 0, column: left ?? 0 },
      { row: bottom ?? SHEET_ROWS - 1, column: right ?? SHEET_COLUMNS - 1 },
    ),
    fixed: {
      top: areColumns || !!$top,
      bottom: areColumns || !!$bottom,
      left: areRows || !!$left,
      right: areRows || !!$right,
    },
    form: areColumns || areRows ? beam : block,
    trimming: /\.:\.?|:\./.exec(text.slice(addressAt))?.[0],
    start: start + addressAt,
    end,
  };
}

function allReferencesIn(formula: string): Reference[] {
  return tokensOf(formula).flatMap((token) => referenceOf(token) ?? []);
}

/** The cells of this workbook that a formula names outright. Names, `INDIRECT` and `OFFSET` can reach others. */
export function referencesIn(formula: string): Reference[] {
  return allReferencesIn(formula).filter(({ workbook }) => workbook === undefined);
}

/** Whether a reference means other cells once its formula is copied. */
export function isRelative({ fixed }: Reference): boolean {
  return !(fixed.top && fixed.left && fixed.bottom && fixed.right);
}

/** Whether a reference in a formula on sheet `home` may point into `sheet`. A span of sheets may hold any. */
export function pointsInto({ sheets }: Reference, home: string | undefined, sheet: string): boolean {
  if (!sheets) return home === sheet;
  return sheets.length > 1 || sheets[0]?.toLowerCase() === sheet.toLowerCase();
}

/** An area's address in the manner of a reference, with its `$` signs. */
export function addressLike(
  { fixed, form, trimming }: Pick<Reference, "fixed" | "form" | "trimming">,
  area: Area,
): string {
  const corner = ({ row, column }: Position, isRowFixed: boolean, isColumnFixed: boolean): string =>
    (form === "rows" ? "" : (isColumnFixed ? "$" : "") + columnLetters(column)) +
    (form === "columns" ? "" : `${isRowFixed ? "$" : ""}${row + 1}`);
  const first = corner(area, fixed.top, fixed.left);
  const isOneCell = form === "cell" && area.rows === 1 && area.columns === 1;
  return isOneCell ? first : `${first}${trimming ?? ":"}${corner(lastCell(area), fixed.bottom, fixed.right)}`;
}

/** Points a formula's references at other cells, keeping each `$`. Return the reference's own area to leave it. */
export function redirect(formula: string, target: (reference: Reference) => Area): string {
  const replacements = referencesIn(formula).flatMap((reference) => {
    const area = target(reference);
    return area === reference.area ? [] : { ...reference, text: addressLike(reference, area) };
  });
  return replaceSpans(formula, replacements);
}

/** A reference once its formula is copied so far down and across. As in Excel, it wraps round, and edges may cross. */
export function copiedReference(reference: Reference, down: number, across: number): Reference {
  const { area, fixed } = reference;
  const moved = ({ row, column }: Position, isRowFixed: boolean, isColumnFixed: boolean): Position => ({
    row: isRowFixed ? row : (row + down + SHEET_ROWS) % SHEET_ROWS,
    column: isColumnFixed ? column : (column + across + SHEET_COLUMNS) % SHEET_COLUMNS,
  });
  const [first, last] = [moved(area, fixed.top, fixed.left), moved(lastCell(area), fixed.bottom, fixed.right)];
  const rows = first.row > last.row && { top: fixed.bottom, bottom: fixed.top };
  const columns = first.column > last.column && { left: fixed.right, right: fixed.left };
  return {
    ...reference,
    area: between(first, last),
    fixed: rows || columns ? { ...fixed, ...rows, ...columns } : fixed,
  };
}

/** Gives a formula's text in any cell that it is copied to. It is parsed once, however many cells it fills. */
export function formulaCopier(formula: string, from: Position): (to: Position) => string {
  let done = 0;
  const pieces = allReferencesIn(formula)
    .filter(isRelative)
    .map((reference) => {
      const before = formula.slice(done, reference.start);
      done = reference.end;
      const isPlainCell = reference.form === "cell" && !reference.fixed.top;
      const upToRow = isPlainCell ? before + addressLike(reference, reference.area).replace(/\d+$/, "") : undefined;
      return { reference, before, upToRow };
    });
  const rest = formula.slice(done);
  return (to) => {
    const [down, across] = [to.row - from.row, to.column - from.column];
    let text = "";
    for (const { reference, before, upToRow } of pieces) {
      const row = reference.area.row + down;
      // Nearly always a cell is filled down, and only its row's number changes.
      if (upToRow !== undefined && across === 0 && row >= 0 && row < SHEET_ROWS) {
        text += upToRow + (row + 1);
      } else {
        const copy = copiedReference(reference, down, across);
        text += before + addressLike(copy, copy.area);
      }
    }
    return text + rest;
  };
}

/** Whether a formula uses a defined name. Text in quotes does not count. */
export function usesName(formula: string, name: string): boolean {
  const lower = name.toLowerCase();
  const isIt = ({ type, text }: Token): boolean =>
    (type === "range_named" || type === "func") && text.slice(text.lastIndexOf("!") + 1).toLowerCase() === lower;
  return formula.toLowerCase().includes(lower) && tokensOf(formula).some(isIt);
}

/** Whether a formula calls one of these functions, given in capitals. */
export function callsAny(formula: string, functions: readonly string[]): boolean {
  const upper = formula.toUpperCase();
  return (
    functions.some((name) => upper.includes(name)) &&
    tokensOf(upper).some(({ type, text }) => type === "func" && functions.includes(text))
  );
}

export const ALL_FIXED: FixedEdges = { top: true, left: true, bottom: true, right: true };

/** What stands before an address on another sheet. A short name could be taken for a cell, so it is quoted too. */
export function sheetPrefix(name: string): string {
  const isPlain = /^[\p{L}_]{4,}$/u.test(name) && !/^(?:true|false)$/i.test(name);
  return isPlain ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}
