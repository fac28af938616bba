import { Direction, type ICellData } from "@univerjs/presets";
import { area, intersection, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../../src/core/model/address.js";
import { covers, isUnbounded, isWholeColumns, isWholeRows, localAddress, overlaps } from "./areas.js";
import { ExcelError } from "./errors.js";
import { shiftReferences, withSpellingKept } from "./references.js";
import type { CellMatrix, Sheet } from "./sheet.js";
import { changeTypeOf, reachOf, shiftArea, shiftCover, shiftFormula, type Shift } from "./shift.js";
import { publishTables } from "./tables.js";
import { withFormulas } from "./validation.js";

/** Inserts or deletes cells. Whole rows and columns move the only way they can, whatever the axis asked for. */
export function shiftCells(sheet: Sheet, asked: Shift): void {
  let { axis } = asked;
  if (isWholeRows(asked.area)) axis = "vertical";
  else if (isWholeColumns(asked.area)) axis = "horizontal";
  const shift: Shift = { ...asked, axis };
  assertShiftable(sheet, shift);
  if (isUnbounded(shift.area)) shiftLines(sheet, shift);
  else shiftPart(sheet, shift);
  if (shift.kind === "insert") inheritFormats(sheet, shift);
  followShift(sheet, shift);
}

/** Moves what Univer does not know of, and tells the add-in. */
export function followShift(sheet: Sheet, shift: Shift): void {
  sheet.shifts.push(shift);
  sheet.validations.shift(shift);
  sheet.annotations.shift(shift);
  for (const each of sheet.book.sheets) {
    const rewrite = (formula: string) => shiftFormula(formula, each.name, sheet.name, shift);
    each.validations.update((validation) => withFormulas(validation, rewrite));
  }
  sheet.conditionalFormats = sheet.conditionalFormats
    .map((areas) => areas.flatMap((place) => shiftCover(place, shift)))
    .filter((areas) => areas.length > 0);
  sheet.arrayFormulas = sheet.arrayFormulas.flatMap((array) => shiftArea(array, shift) ?? []);
  sheet.tables = sheet.tables.filter((table) => {
    const moved = shiftArea(table.area, shift);
    if (moved) table.area = moved;
    return moved;
  });
  publishTables(sheet);
  sheet.book.emit("DataChanged", sheet.id, { address: localAddress(shift.area), changeType: changeTypeOf(shift) });
}

function assertShiftable(sheet: Sheet, shift: Shift): void {
  sheet.assertUnprotected();
  const { kind, axis, area: place } = shift;
  const reach = reachOf(shift);
  const across = (each: Area) =>
    axis === "vertical" ? { ...each, row: reach.row, rows: 1 } : { ...each, column: reach.column, columns: 1 };
  const isTorn = (each: Area) => overlaps(each, reach) && !covers(reach, across(each));
  if (sheet.tables.some((table) => isTorn(table.area))) {
    throw new ExcelError("InsertDeleteConflict", "This would move part of a table.");
  }
  if (sheet.merges.some(isTorn)) throw new ExcelError("InsertDeleteConflict", "This would move part of a merged cell.");
  const isCut = (array: Area) => overlaps(array, place) && !covers(kind === "insert" ? reach : place, array);
  if (sheet.arrayFormulas.some((array) => isTorn(array) || isCut(array))) {
    throw new ExcelError("InvalidOperation", "You can't change part of an array.");
  }
  if (!isUnbounded(place) && sheet.isFiltered) {
    throw new ExcelError("FilteredRangeConflict", "Cells cannot be shifted in a filtered range.");
  }
  const edge =
    axis === "vertical"
      ? { ...place, row: SHEET_ROWS - place.rows }
      : { ...place, column: SHEET_COLUMNS - place.columns };
  const pushedOff = kind === "insert" ? intersection(edge, reach) : undefined;
  if (pushedOff && sheet.usedArea(true, pushedOff)) {
    throw new ExcelError("NonBlankCellOffSheet", "This would push cells that are not empty off the sheet.");
  }
}

/** Univer moves whole rows and columns itself, with the references to them. */
function shiftLines(sheet: Sheet, shift: Shift): void {
  const { kind, axis, area: place } = shift;
  const { book } = sheet;
  // One more line than is needed, because Univer will not delete its last.
  sheet.reach(
    axis === "vertical"
      ? { ...place, rows: Math.min(place.rows + 1, SHEET_ROWS - place.row) }
      : { ...place, columns: Math.min(place.columns + 1, SHEET_COLUMNS - place.column) },
  );
  const id = `sheet.command.${kind === "insert" ? "insert" : "remove"}-${axis === "vertical" ? "row" : "col"}-by-range`;
  const direction = axis === "vertical" ? Direction.UP : Direction.LEFT;
  const move = () => book.run({ id }, { ...sheet.target, range: sheet.toRange(place), direction });
  // Univer would go on to select the new lines. Excel leaves the selection alone.
  withSpellingKept(sheet, shift, () => book.withSelectionKept(move));
}

/** Univer's commands for part of a row work on the active sheet only, and add whole rows, so this is done here. */
function shiftPart(sheet: Sheet, shift: Shift): void {
  const { book } = sheet;
  shiftReferences(sheet, shift);
  moveCells(sheet, shift);
  const merges = sheet.merges.filter((merge) => overlaps(merge, reachOf(shift)));
  if (merges.length === 0) return;
  const ranges = (areas: Area[]) => ({ ...sheet.target, ranges: areas.map((each) => sheet.toRange(each)) });
  book.run({ id: "sheet.mutation.remove-worksheet-merge" }, ranges(merges));
  book.run(
    { id: "sheet.mutation.add-worksheet-merge" },
    ranges(merges.flatMap((merge) => shiftArea(merge, shift) ?? [])),
  );
}

function moveCells(sheet: Sheet, shift: Shift): void {
  const empty: ICellData = { v: null, f: null, si: null, p: null };
  const spills = sheet.spills;
  const contents: CellMatrix = {};
  const styles: [Area, ICellData["s"]][] = [];
  sheet.forEachCell(reachOf(shift), (row, column, cell) => {
    const { s, ...content } = cell;
    const from = area(row, column);
    const to = shiftArea(from, shift);
    (contents[row] ??= {})[column] ??= { ...empty };
    delete cell.s;
    if (!to) return;
    const isSpilled = !cell.f && spills.some((spill) => covers(spill, from));
    (contents[to.row] ??= {})[to.column] = { ...empty, ...(isSpilled ? {} : content) };
    if (s) styles.push([to, s]);
  });
  sheet.storeCells(contents);
  const { matrix } = sheet;
  for (const [{ row, column }, s] of styles) (matrix[row] ??= {})[column] = { ...matrix[row][column], s };
  sheet.book.redraw(sheet);
}

/** New cells look like those above them, or to their left. */
function inheritFormats(sheet: Sheet, { axis, area: place }: Shift): void {
  const isVertical = axis === "vertical";
  const before = isVertical
    ? { ...place, row: place.row - 1, rows: 1 }
    : { ...place, column: place.column - 1, columns: 1 };
  if (before.row < 0 || before.column < 0) return;
  sheet.forEachCell(before, (row, column, cell) => {
    if (!cell.s) return;
    const { top, bottom, left, right, ...look } = sheet.formats.of(cell.s);
    if (isVertical)
      sheet.formats.change(area(place.row, column, place.rows), {
        ...look,
        ...(left && { left }),
        ...(right && { right }),
      });
    else
      sheet.formats.change(area(row, place.column, 1, place.columns), {
        ...look,
        ...(top && { top }),
        ...(bottom && { bottom }),
      });
  });
  if (isWholeColumns(place)) sheet.setColumnWidth(place, sheet.columnWidth(before.column));
}
