import { wholeRows, type Area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import type { ExcelTable } from "../model/definitions.js";
import { cellAt, heightOf, widthAt, type Cell } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import type { Column } from "../model/table.js";
import { withoutHiddenValues } from "../read/merges.js";
import { asStage, mapOf, stagesOf, type Pausable } from "../support/pausable.js";
import { nameGiver, symbolFrom } from "../text/names.js";
import { Cells, span } from "./cells.js";
import { demotedColumns, rowsBeyondGap } from "./doubts.js";
import { conventionsOf, foundColumn } from "./found-columns.js";
import { excelTableShape, ROWS_A_PAUSE, tableAt } from "./headed-tables.js";
import { listAt } from "./lists.js";
import type { Search, Shape } from "./shape.js";
import type { UnitWords } from "./unit-words.js";

const LONGEST_TITLE = 60;
const FARTHEST_TITLE = 3;

/** A table that was found and read. It has no name yet, as that depends on the other sheets. */
export interface Finding {
  readonly shape: Shape;
  readonly columns: readonly Column[];
}

/** All that a search takes into account, beside the cells and the units. */
export interface Ground {
  /** The rows that are StarTable's already. */
  readonly taken: readonly Area[];
  readonly excelTables: readonly ExcelTable[];
}

export function groundOf({ grid, blocks, problems }: Sheet, excelTables: readonly ExcelTable[]): Ground {
  const taken = [
    ...blocks.filter(({ kind }) => kind !== "comment" && kind !== "metadata"),
    ...problems.flatMap(({ rule, area }) => (rule === "cut-off-rows" ? area : [])),
  ];
  return {
    taken: taken.map(({ row, rows }) => wholeRows(row, rows)),
    excelTables: excelTables.filter(({ sheet }) => sheet === grid.name),
  };
}

export function* searchSheet(sheet: Sheet, ground: Ground, words: UnitWords): Pausable<Finding[]> {
  const cells = new Cells(withoutHiddenValues(sheet.grid));
  const shapes = yield* asStage(shapesIn({ cells, words }, ground), 0, 0.5);
  return yield* asStage(readShapes(sheet, cells, shapes), 0.5, 1);
}

function* shapesIn(search: Search, { taken, excelTables }: Ground): Pausable<Shape[]> {
  const { cells } = search;
  const { grid } = cells;
  for (const rows of taken) cells.claim(rows);
  const shapes: Shape[] = [];
  const keep = (shape: Shape | undefined): void => {
    if (!shape) return;
    shapes.push({ ...shape, title: shape.title ?? titleAbove(cells, shape.area) });
    cells.claim(shape.area);
  };
  for (const table of excelTables) keep(excelTableShape(search, table));
  for (let row = 0; row < heightOf(grid); row++) {
    for (let column = cells.nextFree(row, 0); column < widthAt(grid, row); column = cells.nextFree(row, column + 1)) {
      if (cells.isFigure(row, column)) keep(listAt(search, row, column));
      else if (cells.text(row, column) !== "" && !cells.isFilled(row, column - 1))
        keep(yield* tableAt(search, row, column));
    }
    if (row % ROWS_A_PAUSE === 0) yield row / heightOf(grid);
  }
  return shapes.sort((a, b) => a.area.row - b.area.row || a.area.column - b.area.column);
}

/** The nearest words above that have their row to themselves, and start where the table does or to its left. */
function titleAbove(cells: Cells, { row: top, column: left, columns: width }: Area): string | undefined {
  const first = Math.max(left - 1, 0);
  const columns = span(first, left + width - first);
  for (let row = top - 1; row >= top - FARTHEST_TITLE && !cells.isClaimed(row, left); row--) {
    const [only, other] = columns.filter((column) => cells.isFilled(row, column));
    const text = only !== undefined && only <= left && other === undefined ? cells.text(row, only) : "";
    if (text.length <= LONGEST_TITLE && symbolFrom(text) !== "") return text;
  }
  return undefined;
}

function* readShapes(sheet: Sheet, free: Cells, shapes: readonly Shape[]): Pausable<Finding[]> {
  const { grid } = free;
  const cellsOf = (shape: Shape): Pausable<Cell[][]> => {
    const placement = { row: shape.area.row, table: shape, found: shape };
    const rows = span(0, shape.length);
    return mapOf(shape.captions, (_, column) => rows.map((row) => cellAt(grid, cellOf(placement, column, row))));
  };
  const cells = yield* asStage(stagesOf(shapes, cellsOf), 0, 0.3);
  const conventions = yield* asStage(conventionsOf(sheet, cells.flat()), 0.3, 0.4);
  function* read([at, shape]: [number, Shape]): Pausable<Finding> {
    const giveName = nameGiver([]);
    const columns = yield* mapOf(shape.captions, ({ title, unit }, index) =>
      foundColumn(giveName(symbolFrom(title) || `column_${index + 1}`), unit, cells[at]?.[index] ?? [], conventions),
    );
    const doubts = [...shape.doubts, ...demotedColumns(shape, columns, cells[at] ?? []), ...rowsBeyondGap(free, shape)];
    return { shape: { ...shape, doubts }, columns };
  }
  return yield* asStage(stagesOf([...shapes.entries()], read), 0.4, 1);
}
