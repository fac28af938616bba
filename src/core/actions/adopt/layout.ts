// How a found table becomes a StarTable where it stands. Values are only ever shifted, so that Excel itself keeps their
// formats, notes and formulas, and the references to them.
import { cellEdit, type CellEdit, type Shift } from "../../edits/plan.js";
import { isFigure } from "../../find/cells.js";
import { area, positionsIn, wholeRows, type Area, type Position } from "../../model/address.js";
import { blockAt, type Sheet, type TableBlock } from "../../model/blocks.js";
import { cellAt, cellText, filledCells, formulaAt, isBlank, rowAt, type Grid } from "../../model/grid.js";
import { cellOf, tableArea, UNIT, valuesArea } from "../../model/layout.js";
import { rowCount } from "../../model/table.js";
import { WIDEST_GAP } from "../../read/cut-off.js";
import { tableMarker } from "../../read/markers.js";
import type { Heading } from "../../read/read-header.js";
import { placeholder } from "../edit-columns.js";
import { lineEdits } from "../place-rows.js";

export interface Adoption {
  /** In their order, from the bottom up. */
  readonly shifts: readonly Shift[];
  /** As placed after the shifts. */
  readonly cells: readonly CellEdit[];
  /** The rows that go in above the values, from the marker on. */
  readonly header: readonly (readonly string[])[];
  /** Before the shifts, the cells that get other content or none. */
  readonly rewritten: readonly Position[];
}

/** The old header stays above the new one, as a comment. */
export function adoptionOf(sheet: Sheet, block: TableBlock, name: string, headings: readonly Heading[]): Adoption {
  const { grid } = sheet;
  const values = valuesArea(block);
  const { transposed } = block.table;
  const header = [
    [tableMarker({ name, transposed })],
    ["all"],
    ...(transposed ? [] : [headings.map((heading) => heading.name), headings.map(({ unit }) => unit)]),
  ];
  const own = transposed ? listChanges(grid, block, headings) : columnChanges(grid, block);
  const gaps = gapsIn(grid, block, headings);
  const ending = endingAt(sheet, values.row + values.rows);
  const moved = [...own.cells, ...gaps.cells, ...ending.cells].map((edit) => ({
    ...edit,
    row: edit.row + header.length,
  }));
  return {
    shifts: [...own.shifts, ...ending.shifts, shift("insert", grid, wholeRows(values.row, header.length))],
    cells: [...lineEdits(grid.name, values.row, header), ...moved],
    header,
    rewritten: [...own.rewritten, ...gaps.rewritten],
  };
}

type Changes = Omit<Adoption, "header">;

/** An empty row ends the table. Numbers close below it, such as totals, get a caption, or they would pass for lost rows. */
function endingAt(sheet: Sheet, end: number): Pick<Changes, "shifts" | "cells"> {
  const { grid } = sheet;
  const [{ row: next = Infinity } = {}] = filledCells(grid, wholeRows(end, WIDEST_GAP + 1));
  const blank = next === end ? 1 : 0;
  const needsCaption =
    next < Infinity && blockAt(sheet, next)?.kind !== "table" && rowAt(grid, next).some((cell = "") => isFigure(cell));
  if (!needsCaption) return { shifts: blank > 0 ? [shift("insert", grid, wholeRows(end, 1))] : [], cells: [] };
  return {
    shifts: [shift("insert", grid, wholeRows(next, blank + 1))],
    cells: lineEdits(grid.name, next + blank, [["Outside the table:"]]),
  };
}

/** The table moves to column A, and takes its totals along. */
function columnChanges(grid: Grid, block: TableBlock): Changes {
  const { row, rows, column, columns } = tableArea(block);
  const isFooter = (at: number): boolean =>
    filledCells(grid, area(at, 0, 1, column)).length === 0 &&
    filledCells(grid, area(at, column, 1, columns)).some((cell) => typeof cellAt(grid, cell) !== "string");
  const footer = isFooter(row + rows) ? 1 : 0;
  const shifts = column > 0 ? [shift("delete", grid, area(row, 0, rows + footer, column))] : [];
  return { shifts, cells: [], rewritten: [] };
}

/** Each row becomes name, unit and values. After an empty cell comes its old label, unless the name says it all. */
function listChanges(grid: Grid, block: TableBlock, headings: readonly Heading[]): Changes {
  const { row: top, rows, column: first, columns: width } = valuesArea(block);
  const after = 2 + width;
  const cells: CellEdit[] = [];
  const rewritten = [...positionsIn(area(top, 0, rows, first))];
  headings.forEach(({ name, unit }, index) => {
    const row = top + index;
    const texts = filledCells(grid, area(row, 0, 1, first)).map((cell) => cellText(cellAt(grid, cell)).trim());
    const label = texts.filter((text) => text !== unit).join(" ");
    const write = (column: number, content: string): number =>
      cells.push(cellEdit(grid.name, { row, column }, { content }));
    write(0, name);
    write(1, unit);
    if (label !== name) write(after + 1, label);
    const unitCell = cellOf(block, index, UNIT);
    if (unitCell.column < first || cellAt(grid, unitCell) !== unit || formulaAt(grid, unitCell)) return;
    rewritten.push(unitCell);
    write(after + 2 + unitCell.column - first - width, "");
  });
  const shifts = [
    shift("insert", grid, area(top, first + width, rows, 2)),
    ...(first < 2 ? [shift("insert", grid, area(top, 1, rows, 1))] : []),
    ...(first > 2 ? [shift("delete", grid, area(top, 0, rows, first - 2))] : []),
  ];
  return { shifts, cells, rewritten };
}

/** A StarTable marks a missing value, and an empty cell in column A would end it. */
function gapsIn(grid: Grid, block: TableBlock, headings: readonly Heading[]): Pick<Changes, "cells" | "rewritten"> {
  const cells: CellEdit[] = [];
  const rewritten: Position[] = [];
  const { transposed } = block.table;
  headings.forEach(({ unit }, index) => {
    for (let row = 0; row < rowCount(block.table); row++) {
      const cell = cellOf(block, index, row);
      const column = transposed ? 2 + row : index;
      const content = placeholder(unit, column);
      if (content === "" || !isBlank(cellAt(grid, cell)) || formulaAt(grid, cell)) continue;
      rewritten.push(cell);
      cells.push(cellEdit(grid.name, { row: cell.row, column }, { content }));
    }
  });
  return { cells, rewritten };
}

/** New cells inherit, since to clear them would also clear the borders that they share with their neighbours. */
function shift(kind: Shift["kind"], { name }: Grid, cells: Area): Shift {
  return { kind, sheet: name, area: cells, inherits: kind === "insert" };
}
