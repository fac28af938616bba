import { placeName } from "../calculation/sites.js";
import { area, intersection, keyOf, positionsIn, union, type Position } from "../model/address.js";
import { coverCells } from "../model/cover.js";
import { StarTableError } from "../model/errors.js";
import { emptyGrid } from "../model/grid-draft.js";
import { widthOf, type Grid } from "../model/grid.js";
import { formatKind } from "../model/number-format.js";
import type { Workbook } from "../model/workbook.js";
import { groupBy } from "../support/group-by.js";
import { eachOf, flatMapOf, type Pausable } from "../support/pausable.js";
import { isRelative, referencesIn } from "../syntax/references.js";
import { contentAt, isSameContent } from "./content.js";
import { isSame, PLAIN, styleChange, type Looks, type Need, type SheetLooks, type Validation } from "./looks.js";
import {
  bySheet,
  editsOf,
  isFormula,
  type CellEdit,
  type Content,
  type Edit,
  type Shift,
  type ValidationEdit,
} from "./plan.js";
import { isWholeRows, originFinder } from "./shifts.js";

/** Excel rounds a width to whole pixels. */
const WIDTH_TOLERANCE = 1.5;

/** A sheet's grid, or an empty one for a sheet that is yet to be added. */
export function gridOf({ sheets }: Workbook, name: string): Grid {
  return sheets.find(({ grid }) => grid.name === name)?.grid ?? emptyGrid(name);
}

/** The cells that a sheet's shifts delete, as placed before them. Of whole rows, only as far as the sheet is used. */
export function deletedCells(grid: Grid, shifts: readonly Shift[]): Position[] {
  return shifts.flatMap((shift, index) => {
    if (shift.kind !== "delete") return [];
    const originOf = originFinder(shifts.slice(0, index), shift.sheet);
    const cells = isWholeRows(shift.area) ? intersection(shift.area, area(0, 0, Infinity, widthOf(grid))) : shift.area;
    return cells ? [...positionsIn(cells)].flatMap((cell) => originOf(cell) ?? []) : [];
  });
}

/** The looks that must be known to settle some edits and to take them back. */
export function* needsOf(edits: readonly Edit[], workbook: Workbook): Pausable<Need[]> {
  const shifts = editsOf(edits, "insert", "delete");
  yield;
  return yield* flatMapOf(bySheet(editsOf(edits, "cell", "delete", "width", "validation")), function* ([sheet, own]) {
    if (!workbook.sheets.some(({ grid }) => grid.name === sheet)) return [];
    const originOf = originFinder(shifts, sheet);
    const whole = deletedCells(gridOf(workbook, sheet), bySheet(shifts).get(sheet) ?? []);
    const [painted, styled, formatted]: [Position[], Position[], Position[]] = [[], [], []];
    yield* eachOf(editsOf(own, "cell"), (edit) => {
      const origin = originOf(edit);
      if (edit.looksOf) whole.push(edit.looksOf, origin ?? edit.looksOf);
      else if (origin && edit.style)
        (Object.keys(edit.style).every((part) => part in PLAIN) ? painted : styled).push(origin);
      if (origin && (edit.content !== undefined || edit.numberFormat !== undefined)) formatted.push(origin);
    });
    const validated = editsOf(own, "validation")
      .map((edit) => edit.area)
      .concat(coverCells(whole));
    function* need(kind: Need["kind"], cells: Position[]): Pausable<Need[]> {
      yield;
      return coverCells(cells).map((area) => ({ kind, sheet, area }));
    }
    return [
      ...(yield* need("paint", painted)),
      ...(yield* need("style", styled.concat(whole))),
      ...(yield* need("numberFormat", formatted.concat(whole))),
      ...(yield* need(
        "width",
        editsOf(own, "width").map(({ column }) => ({ row: 0, column })),
      )),
      ...(validated.length > 0 ? [{ kind: "validation" as const, sheet, area: validated.reduce(union) }] : []),
    ];
  });
}

/**
 * Turns a plan's edits into just what must be written: borrowed looks become real ones,
 * each new content gets a number format, and whatever would change nothing is dropped.
 */
export function* settle(edits: readonly Edit[], workbook: Workbook, looks: Looks): Pausable<Edit[]> {
  const shifts = editsOf(edits, "insert", "delete");
  yield;
  const cells = yield* flatMapOf(bySheet(editsOf(edits, "cell")), ([sheet, own]) =>
    settleCells(own, gridOf(workbook, sheet), looks.of(sheet), shifts),
  );
  const others = edits.filter((edit) => {
    if (edit.kind === "setting") return edit.value !== (workbook.stored.get(edit.key) ?? null);
    if (edit.kind !== "width") return edit.kind !== "cell";
    const present = looks.of(edit.sheet).widths.get(edit.column);
    // A column of no width is hidden, and stays so.
    return (
      present === undefined ||
      (present > 0 && (edit.orWider ? edit.points - present : Math.abs(present - edit.points)) > WIDTH_TOLERANCE)
    );
  });
  return cells.concat(others);
}

function* settleCells(
  edits: readonly CellEdit[],
  grid: Grid,
  looks: SheetLooks,
  shifts: readonly Shift[],
): Pausable<Edit[]> {
  const originOf = originFinder(shifts, grid.name);
  const merged: CellEdit[] = [];
  const places: number[][] = [];
  yield* eachOf(edits, (edit) => {
    const place = ((places[edit.row] ??= [])[edit.column] ??= merged.length);
    merged[place] = place < merged.length ? { ...merged[place], ...edit } : edit;
  });

  const settled: Edit[] = [];
  const validations: { cell: Position; validation: Validation | null }[] = [];
  yield* eachOf(merged, (edit) => {
    const { kind, sheet, row, column, looksOf } = edit;
    const origin = originOf(edit);
    const present = (origin && looks.numberFormats.get(keyOf(origin))) ?? "General";
    // The text of a formula changes under a shift, so only then can it not be compared.
    const isUnchanged =
      origin &&
      edit.content !== undefined &&
      !(isFormula(edit.content) && shifts.length > 0) &&
      isSameContent(edit.content, contentAt(grid, origin));
    const content = isUnchanged ? undefined : edit.content;
    const borrowed = looksOf && looks.numberFormats.get(keyOf(looksOf));
    const isFitted = edit.content !== undefined && (!looksOf || edit.fitsFormat);
    const format = edit.numberFormat ?? (isFitted ? formatFor(edit.content, borrowed ?? present) : borrowed);
    const changedFormat = format !== present || !origin ? format : undefined;
    const numberFormat = content !== undefined ? (format ?? present) : changedFormat;
    const borrowedStyle = looksOf && looks.styleAt(looksOf);
    const wanted = borrowedStyle && edit.style ? { ...borrowedStyle, ...edit.style } : (borrowedStyle ?? edit.style);
    const style = wanted && styleChange(origin ? looks.styleAt(origin) : undefined, wanted);
    if (content !== undefined || numberFormat !== undefined || style)
      settled.push({ kind, sheet, row, column, content, numberFormat, style });
    const validation = looksOf && looks.validationAt(looksOf);
    if (validation === undefined || isSame(validation, origin ? looks.validationAt(origin) : null)) return;
    if (!hasRelativeReference(validation)) validations.push({ cell: edit, validation });
    // A new row has it from Excel already, rightly adjusted.
    else if (origin || !shifts.every(({ inherits }) => inherits))
      throw new StarTableError(
        `The validation of ${placeName(sheet, looksOf!)} has a relative reference, which StarTable cannot move. Add $ signs to it, or make this change by hand.`,
      );
  });
  return settled.concat(validationEdits(grid.name, validations));
}

/** The text of such a rule means other cells in another place. */
function hasRelativeReference(validation: Validation | null): boolean {
  return Object.values(validation?.rule ?? {})
    .flatMap((parts): unknown[] => Object.values(parts))
    .some((part) => typeof part === "string" && part.startsWith("=") && referencesIn(part).some(isRelative));
}

export function validationEdits(
  sheet: string,
  cells: readonly { cell: Position; validation: Validation | null }[],
): ValidationEdit[] {
  return [...groupBy(cells, ({ validation }) => validation)].flatMap(([validation, same]) =>
    coverCells(same.map(({ cell }) => cell)).map((area) => ({ kind: "validation" as const, sheet, area, validation })),
  );
}

/** The cell's own format, unless it would make a number text, a number a date, or a date a number. */
function formatFor(content: Content, present: string): string {
  if (typeof content === "string") return present;
  const kind = formatKind(present);
  const isTime = kind === "clock" || kind === "duration";
  if (typeof content === "object" && content.kind === "date") {
    if (content.isTime) return isTime ? present : "[h]:mm:ss";
    return kind === "date" || kind === "clock" ? present : dateFormat(content.value ?? "");
  }
  if (typeof content === "object" && content.kind === "percent") return kind === "percent" ? present : "0.0%";
  return present === "@" || ((kind === "date" || isTime) && !isFormula(content)) ? "General" : present;
}

function dateFormat(value: string): string {
  return value.endsWith(" 00:00:00") ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
}

/** A formula that stays as it is need not be written, but its planned result is still the one to expect. */
export function expectedResults(planned: readonly Edit[], settled: readonly Edit[]): CellEdit[] {
  if (editsOf(settled, "insert", "delete").length > 0) return [];
  return editsOf(planned, "cell").flatMap(({ sheet, row, column, content }) =>
    isFormula(content) ? { kind: "cell" as const, sheet, row, column, content } : [],
  );
}
