import { calculationOf } from "../calculation/calculation.js";
import { formulasOf } from "../calculation/runs.js";
import { lengthWithoutTotals } from "../calculation/totals.js";
import type { Sheet, TableBlock } from "../model/blocks.js";
import { refOf } from "../model/workbook.js";
import { titled } from "./fix-kit.js";
import type { Fix, FixContext } from "./rule.js";

/** The first of the rows at a table's end that a calculated column does not reach yet. */
export function firstRowLeftOut(
  { workbook, sheet }: FixContext,
  block: TableBlock,
  column: number,
): number | undefined {
  const length = lengthWithoutTotals(calculationOf(workbook).resolver, sheet, block);
  const { runs = [], ruling } = formulasOf(sheet.grid, block)[column] ?? {};
  const last = runs.findLast(({ row }) => row < length);
  return ruling && last && last.row + last.rows < length ? last.row + last.rows : undefined;
}

export function joinRows({ workbook, actions }: FixContext, sheet: Sheet, block: TableBlock, from: number): Fix {
  const rows = lengthWithoutTotals(calculationOf(workbook).resolver, sheet, block) - from === 1 ? "row" : "rows";
  return titled(`Join the new ${rows} to the calculation`, actions.planJoinRows(workbook, refOf(sheet, block), from));
}
