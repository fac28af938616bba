import type { Sheet, TableBlock } from "../../model/blocks.js";
import { cellAt, formulaAt } from "../../model/grid.js";
import { cellOf } from "../../model/layout.js";
import { chainEnds } from "../departures/odd-cells.js";
import { movingEnds, partsOfOneTable, readsOf } from "../reads.js";
import type { Resolver, TableColumn } from "../resolver.js";
import { formulasOf, type ColumnRun } from "../runs.js";
import { lengthWithoutTotals } from "../totals.js";

/** The formula that a new row of a column should get, and how it ties rows together. */
export interface ColumnRule {
  readonly ruling: ColumnRun;
  /** How many rows up or down its own table it reads. */
  readonly reach: number;
  /** Its result depends on the order of the rows. */
  readonly isOrdered: boolean;
  /** Where each row builds on all before it, or all after it: the row whose value speaks for the table. */
  readonly totalIn?: "first" | "last";
  /** The rows where the ruling formula has nothing to go on. */
  readonly isEnd: (row: number) => boolean;
}

export function columnRule(resolver: Resolver, place: TableColumn): ColumnRule | undefined {
  const { sheet, block, index } = place;
  const { runs = [], ruling: ofMost } = formulasOf(sheet.grid, block)[index] ?? {};
  // In a short table, the start of a chain leaves the rest no majority.
  const second = runs.find(({ row, isTyped }) => row === 1 && !isTyped);
  const isShortChain =
    !ofMost &&
    second &&
    isEmptyBelow(place, second, lengthWithoutTotals(resolver, sheet, block)) &&
    chainEnds(resolver, place, second)(0);
  const ruling = ofMost ?? (isShortChain ? second : undefined);
  if (!ruling) return undefined;
  const ties = readsOf(resolver, ruling.formula, sheet, ruling.area).flatMap(({ range, reference }) => {
    const [part] = partsOfOneTable(range);
    const ends = movingEnds(reference, block.table.transposed);
    if (ends === 0 || part?.block !== block) return [];
    const offset =
      ends === 1 ? 0 : Math.max(Math.abs(part.row - ruling.row), Math.abs(part.row + part.rows - 1 - ruling.row));
    const isStartFixed = block.table.transposed ? reference?.fixed.left : reference?.fixed.top;
    const isLinked = ends === 2 && part.index === index;
    return {
      offset,
      isOrdered: offset > 0 || ends === 1,
      isDownwards: ends === 1 ? isStartFixed && part.row === 0 : isLinked && part.row < ruling.row,
      isUpwards: ends === 1 ? !isStartFixed : isLinked && part.row > ruling.row,
    };
  });
  const upwards = ties.some(({ isUpwards }) => isUpwards) ? "first" : undefined;
  return {
    ruling,
    reach: Math.max(0, ...ties.map(({ offset }) => offset)),
    isOrdered: ties.some(({ isOrdered }) => isOrdered),
    totalIn: ties.some(({ isDownwards }) => isDownwards) ? "last" : upwards,
    isEnd: chainEnds(resolver, place, ruling),
  };
}

/** Whether a row holds its column's running total of the whole table, which has so many rows. */
export function holdsTotal(rule: ColumnRule | undefined, row: number, length: number): boolean {
  return rule?.totalIn !== undefined && row === (rule.totalIn === "first" ? 0 : length - 1);
}

/** Below a run there are only rows that wait for it, if any. */
function isEmptyBelow({ sheet: { grid }, block, index }: TableColumn, run: ColumnRun, length: number): boolean {
  for (let row = run.row + run.rows; row < length; row++) {
    const cell = cellOf(block, index, row);
    if (cellAt(grid, cell) !== "" || formulaAt(grid, cell)) return false;
  }
  return true;
}

export function columnRules(resolver: Resolver, sheet: Sheet, block: TableBlock): (ColumnRule | undefined)[] {
  return block.table.columns.map((column, index) => columnRule(resolver, { sheet, block, index, column }));
}
