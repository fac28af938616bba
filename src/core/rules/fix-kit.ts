import { cellEdit, type Plan, type Content, type Edit, type CellEdit } from "../edits/plan.js";
import { positionsIn, addressOf, type Position } from "../model/address.js";
import { blockAt, type TableBlock, type Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, cellText, formulaAt, type Cell } from "../model/grid.js";
import { placeOf } from "../model/layout.js";
import type { Problem } from "../model/problem.js";
import { valueAt, type Column, type Value } from "../model/table.js";
import type { FixContext, Fix } from "./rule.js";

// What the fixes of several rules are made of.

export function suggestion(title: string, edits: readonly Edit[]): Fix {
  return { title, edits };
}

export function safeFix(title: string, edits: readonly Edit[]): Fix {
  return { title, edits, safe: true };
}

/** New text for a cell, unless it holds a formula. */
export function retype({ sheet: { grid } }: FixContext, cell: Position, content: string): Edit[] {
  return formulaAt(grid, cell) ? [] : [cellEdit(grid.name, cell, { content })];
}

export function titled(title: string, plan: Plan): Fix {
  return { ...plan, title };
}

export function textAt({ sheet }: FixContext, cell: Position): string {
  return cellText(cellAt(sheet.grid, cell));
}

/** The table that a problem is about. */
export function tableAt({ sheet }: Pick<FixContext, "sheet">, row: number, column?: number): TableBlock {
  const block = blockAt(sheet, row, column);
  if (block?.kind !== "table") throw new StarTableError(`Row ${row + 1} is in no table.`);
  return block;
}

export function columnAt(sheet: Sheet, position: Position): { block: TableBlock; index: number; column: Column } {
  const block = tableAt({ sheet }, position.row, position.column);
  const index = placeOf(block, position).column;
  const column = block.table.columns[index];
  if (!column) throw new StarTableError(`${addressOf(position)} is in no column.`);
  return { block, index, column };
}

/** A cell of a table's values, as typed and as read. */
export interface ValueCell {
  readonly cell: Cell;
  readonly value: Value;
  readonly column: Column;
}

/** New content for the cells of some problems. A formula is never replaced, nor a cell for which `change` has nothing. */
export function rewriteCells(
  sheet: Sheet,
  problems: readonly Problem[],
  change: (found: ValueCell) => Content | undefined,
  numberFormat?: string,
): CellEdit[] {
  return problems.flatMap(({ area }) => {
    const { block, column } = columnAt(sheet, area);
    return [...positionsIn(area)].flatMap((position) => {
      const found = {
        cell: cellAt(sheet.grid, position),
        value: valueAt(column, placeOf(block, position).row),
        column,
      };
      const content = formulaAt(sheet.grid, position) ? undefined : change(found);
      return content === undefined ? [] : cellEdit(sheet.grid.name, position, { content, numberFormat });
    });
  });
}

/** The same for the cells of the problem at hand. */
export function rewrite(
  { sheet, problem }: FixContext,
  change: (found: ValueCell) => Content | undefined,
  numberFormat?: string,
): CellEdit[] {
  return rewriteCells(sheet, [problem], change, numberFormat);
}

/** A fix that would be refused is not offered. */
export function unlessRefused(make: () => Fix | Fix[]): Fix[] {
  try {
    return [make()].flat();
  } catch (error) {
    if (error instanceof StarTableError) return [];
    throw error;
  }
}
