import type { ICellData, IStyleData } from "@univerjs/presets";
import { area, cellCount, type Area } from "../../../src/core/model/address.js";
import { isUnbounded, isWholeColumns, mapCells } from "./areas.js";
import { ExcelError } from "./errors.js";
import { EDGES, fromStyle, PLAIN, toStyle, type Border, type Edge, type Format } from "./format.js";
import type { Sheet } from "./sheet.js";

type StyleKey = ICellData["s"];

const MOST_CELLS = 33_554_000;
const ACROSS: Record<Edge, readonly [rows: number, columns: number, edge: Edge]> = {
  top: [-1, 0, "bottom"],
  bottom: [1, 0, "top"],
  left: [0, -1, "right"],
  right: [0, 1, "left"],
};

const formatsOfStyles = new WeakMap<IStyleData, Format>();

/**
 * The formats of a sheet's cells. They are put straight into Univer's store: its own commands would also
 * turn numbers into text, or text into numbers, to suit a new number format, which Excel does not.
 */
export class Formats {
  constructor(private readonly sheet: Sheet) {}

  /** A cell's own format, or else that of its whole row or column. */
  at(row: number, column: number): Format {
    return this.of(this.keyAt(row, column));
  }

  /** Two neighbours share an edge, so a border set from either side shows on both. */
  borderAt(row: number, column: number, edge: Edge): Border | null {
    const [down, right, opposite] = ACROSS[edge];
    return this.at(row, column)[edge] ?? this.at(row + down, column + right)[opposite];
  }

  of(key: StyleKey): Format {
    const style = key ? this.sheet.book.workbook.getStyles().get(key) : undefined;
    if (!style) return PLAIN;
    if (!formatsOfStyles.has(style)) formatsOfStyles.set(style, fromStyle(style));
    return formatsOfStyles.get(style)!;
  }

  change(place: Area, changes: Partial<Format>): void {
    const { sheet } = this;
    const { grid, matrix } = sheet;
    const known = new Map<StyleKey, StyleKey>();
    const changed = (key: StyleKey) => {
      if (!known.has(key)) known.set(key, this.keyOf({ ...this.of(key), ...changes }));
      return known.get(key);
    };
    sheet.reach(place);
    sheet.book.redraw(sheet);
    if (isUnbounded(place)) {
      sheet.forEachCell(place, (row, column, cell) => (cell.s &&= changed(this.keyAt(row, column))));
      const { startRow, endRow, startColumn, endColumn } = sheet.toRange(place);
      const [first, last] = isWholeColumns(place) ? [startColumn, endColumn] : [startRow, endRow];
      for (let at = first; at <= last; at++) {
        const line = isWholeColumns(place)
          ? grid.getColumnManager().getColumnOrCreate(at)
          : grid.getRowManager().getRowOrCreate(at);
        line.s = changed(line.s);
      }
      return;
    }
    if (cellCount(place) > MOST_CELLS)
      throw new ExcelError("OperationCellsExceedLimit", "The range has too many cells.");
    mapCells(place, (row, column) => {
      // A plain cell in a formatted row or column needs a style of its own to stay plain.
      const key = changed(this.keyAt(row, column)) ?? (this.lineKeyAt(row, column) ? {} : undefined);
      const cell = matrix[row]?.[column];
      if (key) (matrix[row] ??= {})[column] = { ...cell, s: key };
      else if (cell) delete cell.s;
    });
    for (const edge of EDGES) if (edge in changes) this.clearAcross(place, edge);
  }

  private clearAcross(place: Area, edge: Edge): void {
    const [down, right, opposite] = ACROSS[edge];
    const row = place.row + (down > 0 ? place.rows : down);
    const column = place.column + (right > 0 ? place.columns : right);
    this.sheet.forEachCell(
      area(row, column, down ? 1 : place.rows, right ? 1 : place.columns),
      (_row, _column, cell) => {
        const format = this.of(cell.s);
        if (format[opposite]) cell.s = this.keyOf({ ...format, [opposite]: null });
      },
    );
  }

  private keyOf(format: Format): StyleKey {
    const style = toStyle(format);
    return Object.keys(style).length > 0 ? this.sheet.book.workbook.getStyles().setValue(style) : undefined;
  }

  private keyAt(row: number, column: number): StyleKey {
    return this.sheet.matrix[row]?.[column]?.s || this.lineKeyAt(row, column);
  }

  private lineKeyAt(row: number, column: number): StyleKey {
    const { grid } = this.sheet;
    return grid.getRowManager().getRow(row)?.s || grid.getColumnManager().getColumn(column)?.s || undefined;
  }
}
