import { columnPartAt, type ColumnPart, type Home, type Resolver } from "../calculation/resolver.js";
import { lastCell, type Position } from "../model/address.js";
import { blockAt, tableBlocks, type Sheet } from "../model/blocks.js";
import { cellAt } from "../model/grid.js";
import { columnNamed, rowCount, type Table } from "../model/table.js";
import type { Reference } from "../syntax/references.js";
import type { BothSides } from "./align.js";

/** A reference, and the cell whose formula has it. */
export interface Mention {
  readonly reference: Reference;
  readonly home: Home;
}

/** What became of a table of the earlier workbook. */
export interface Successor {
  readonly table: Table;
  readonly newRows: Int32Array;
}

/** Tells whether two references, one of each workbook, mean the same cells, wherever these have moved. */
export class SameCells {
  constructor(
    private readonly resolvers: BothSides<Resolver>,
    private readonly successors: ReadonlyMap<Table, Successor>,
  ) {}

  test(old: Mention, now: Mention): boolean {
    const [a, b] = [old.reference, now.reference];
    if (a.workbook !== b.workbook) return false;
    const [oldSheet, sheet] = [sheetOf(this.resolvers.before, old), sheetOf(this.resolvers.after, now)];
    if (!oldSheet || !sheet)
      return a.sheets?.join() === b.sheets?.join() && isAt(a.area, b.area) && isAt(lastCell(a.area), lastCell(b.area));
    const isSameSheet =
      oldSheet.grid.name === sheet.grid.name || !this.resolvers.after.sheetNamed(oldSheet.grid.name, sheet);
    const [oldOwn, own] = [old, now].map(({ home }) => columnPartAt(home.sheet, home.cell));
    const isRange = a.form !== "cell" || b.form !== "cell";
    const isSameEnd = (from: Position, to: Position, isFixed: boolean): boolean => {
      const [was, is] = [columnPartAt(oldSheet, from), columnPartAt(sheet, to)];
      if (!was || !is) return isSameSheet && isSameLooseCell({ sheet: oldSheet, cell: from }, { sheet, cell: to });
      const keepsItsDistance = !isFixed && was.row - (oldOwn?.row ?? NaN) === is.row - (own?.row ?? NaN);
      // Two tables of one workbook may both read a third.
      if (was.column === is.column && was.row === is.row) return true;
      return this.isSameColumn(was, is) && (keepsItsDistance || this.isSameRow(was, is, isRange));
    };
    const [firstEdge, lastEdge] = own?.block.table.transposed
      ? (["left", "right"] as const)
      : (["top", "bottom"] as const);
    return (
      isSameEnd(a.area, b.area, a.fixed[firstEdge] && b.fixed[firstEdge]) &&
      (!isRange || isSameEnd(lastCell(a.area), lastCell(b.area), a.fixed[lastEdge] && b.fixed[lastEdge]))
    );
  }

  /** A table or column that has no successor of its name may have been renamed. */
  private isSameColumn(was: ColumnPart, is: ColumnPart): boolean {
    const { table } = is.block;
    const successor = this.successors.get(was.block.table);
    if (successor && successor.table !== table) return false;
    return columnNamed(table, was.column.name) ? was.column.name === is.column.name : was.index === is.index;
  }

  /** The end of a range also stays the same by staying at its table's end. */
  private isSameRow(was: ColumnPart, is: ColumnPart, endsRange: boolean): boolean {
    const rowsAfter = ({ block, row }: ColumnPart): number => rowCount(block.table) - 1 - row;
    if (endsRange && (was.row + is.row === 0 || rowsAfter(was) + rowsAfter(is) === 0)) return true;
    const newRow = this.successors.get(was.block.table)?.newRows[was.row] ?? -1;
    return is.row === (newRow < 0 ? was.row : newRow);
  }
}

function sheetOf(resolver: Resolver, { reference: { workbook, sheets = [] }, home }: Mention): Sheet | undefined {
  if (workbook !== undefined || sheets.length > 1) return undefined;
  return sheets[0] === undefined ? home.sheet : resolver.sheetNamed(sheets[0], home.sheet);
}

function isAt(a: Position, b: Position): boolean {
  return a.row === b.row && a.column === b.column;
}

/** A cell outside the tables is known by its address, the label on its left, or its distance from a table. */
function isSameLooseCell(old: Home, now: Home): boolean {
  const label = labelOf(old);
  if (isAt(old.cell, now.cell) || (label !== undefined && label === labelOf(now))) return true;
  if (old.cell.column !== now.cell.column) return false;
  const marks = landmarksOf(old);
  return landmarksOf(now).some((mark) => marks.includes(mark));
}

function labelOf({ sheet, cell }: Home): string | undefined {
  const left = cellAt(sheet.grid, { ...cell, column: cell.column - 1 });
  return typeof left === "string" && left !== "" ? left : undefined;
}

function landmarksOf({ sheet, cell: { row } }: Home): string[] {
  const tables = tableBlocks(sheet);
  const [above, below] = [tables.findLast((block) => block.row <= row), tables.find((block) => block.row > row)];
  const isBeside = above === blockAt(sheet, row);
  return [
    above && `${row - above.row - above.rows} below ${above.table.name}`,
    above && isBeside && `${row - above.row} into ${above.table.name}`,
    below && `${below.row - row} above ${below.table.name}`,
  ].filter((mark) => typeof mark === "string");
}
