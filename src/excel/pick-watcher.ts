import { area } from "../core/model/address.js";
import { cellAt, type Cell, type Grid } from "../core/model/grid.js";
import { inBulk } from "./context.js";
import { isCellEditMode } from "./errors.js";
import { rangeOf } from "./ranges.js";
import type { Selection } from "./selection.js";

/** Lets a cursor that is on its way come to rest. */
const SETTLE = 100;
const POLL = 1000;

/**
 * A pick from a drop-down may raise no event (office-js #420, #3888). So a cell that has one is read while the
 * cursor is in it, and once more when the cursor has left.
 */
export class PickWatcher {
  private cursor?: Selection;
  private dropDown?: Selection;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    /** A sheet as last read, if it is worth watching. */
    private readonly gridOf: (sheetId: string) => Grid | undefined,
    private readonly onChange: (cell: Selection) => void,
  ) {}

  follow({ sheetId, area: { row, column } }: Selection): void {
    this.cursor = { sheetId, area: area(row, column) };
    this.lookIn(SETTLE);
  }

  private lookIn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.look(), delay);
  }

  private async look(): Promise<void> {
    const { cursor } = this;
    // The first row holds no value of a table.
    const cells = [...new Set([this.dropDown, cursor])].flatMap((cell) =>
      cell && cell.area.row > 0 && this.gridOf(cell.sheetId) ? cell : [],
    );
    try {
      const lists = await inBulk((context) => this.compare(context, cells));
      this.dropDown = lists.find((cell) => cell === cursor);
      if (!this.dropDown) return;
    } catch (error) {
      // Nobody asked for this reading, so its failure is no news.
      if (!isCellEditMode(error)) return;
    }
    if (this.cursor === cursor) this.lookIn(POLL);
  }

  /** Reports the cells that differ from the last reading, and returns those that have a drop-down. */
  private async compare(context: Excel.RequestContext, cells: readonly Selection[]): Promise<Selection[]> {
    const asked = cells.map((cell) => {
      const range = rangeOf(context.workbook.worksheets.getItem(cell.sheetId), cell.area).load("values");
      return { cell, range, validation: range.dataValidation.load("type") };
    });
    await context.sync();
    const lists = asked.filter(({ validation }) => validation.type === "List");
    for (const { cell, range } of lists) {
      const grid = this.gridOf(cell.sheetId);
      if (grid && range.values[0]?.[0] !== rawValue(cellAt(grid, cell.area))) this.onChange(cell);
    }
    return lists.map(({ cell }) => cell);
  }
}

function rawValue(cell: Cell): unknown {
  if (typeof cell !== "object") return cell;
  if (cell.kind === "date") return cell.serial;
  if (cell.kind === "error") return cell.code;
  return cell.kind === "percent" ? cell.value : undefined;
}
