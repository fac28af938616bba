import { area, columnIndex, columnLetters, type Area, type Position } from "../../../src/core/model/address.js";
import { mapCells } from "./areas.js";
import { clearContents } from "./edit.js";
import type { CellMatrix, Sheet } from "./sheet.js";

interface Cells {
  readonly sheet: Sheet;
  readonly area: Area;
}

const CELL_REFERENCE = /"(?:[^"]|"")*"|(?<![\w.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(!])/g;

function offsetFormula(formula: string, by: Position): string {
  return formula.replace(CELL_REFERENCE, (whole, fixColumn: string, letters = "", fixRow: string, digits: string) => {
    if (!letters) return whole;
    const column = columnIndex(String(letters)) + (fixColumn ? 0 : by.column);
    const row = Number(digits) + (fixRow ? 0 : by.row);
    return column < 0 || row < 1 ? "#REF!" : `${fixColumn}${columnLetters(column)}${fixRow}${row}`;
  });
}

const offsetOf = (from: Area, to: Area): Position => ({ row: to.row - from.row, column: to.column - from.column });

/** Pastes values and formulas, whose relative references shift. */
export function pasteContents(source: Cells, target: Cells): void {
  const by = offsetOf(source.area, target.area);
  const cells: CellMatrix = {};
  mapCells(source.area, (row, column) => {
    const content = { ...source.sheet.matrix[row]?.[column] };
    delete content.s;
    const formula = source.sheet.formula(row, column);
    const f = formula ? offsetFormula(formula, by) : null;
    (cells[row + by.row] ??= {})[column + by.column] = { v: null, p: null, ...content, f, si: null };
  });
  clearContents(target.sheet, { ...source.area, row: target.area.row, column: target.area.column });
  target.sheet.storeCells(cells);
}

/** Pastes validations, notes and threads. Those of the target go, even where the source has none. */
export function pasteAttachments(source: Cells, target: Cells): void {
  const by = offsetOf(source.area, target.area);
  const moved = ({ row, column, rows, columns }: Area) => area(row + by.row, column + by.column, rows, columns);
  const [validations, annotations] = [
    source.sheet.validations.within(source.area),
    source.sheet.annotations.within(source.area),
  ];
  target.sheet.validations.clear(moved(source.area));
  target.sheet.annotations.clear(moved(source.area));
  for (const patch of validations) target.sheet.validations.set(moved(patch.area), patch.item);
  for (const { cell, annotation } of annotations) target.sheet.annotations.add(moved(cell), annotation);
}
