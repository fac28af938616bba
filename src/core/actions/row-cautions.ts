import { calculationOf } from "../calculation/calculation.js";
import { readsOf } from "../calculation/reads.js";
import { columnPartsIn } from "../calculation/resolver.js";
import type { ColumnRule } from "../calculation/rows/chains.js";
import type { RowChange } from "../calculation/rows/row-change.js";
import { formulasOf } from "../calculation/runs.js";
import { addressOf } from "../model/address.js";
import { formulaAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import type { Workbook } from "../model/workbook.js";
import { list } from "../text/wording.js";

/** `unfilled` are the calculated columns that a new row cannot join, as they read another table row by row. */
export function rowCautions(
  workbook: Workbook,
  change: RowChange,
  rules: readonly (ColumnRule | undefined)[],
  unfilled: readonly string[],
): string[] {
  const { sheet, block, length, at, amount } = change;
  const { columns } = block.table;
  const unruly = columns.flatMap(({ name }, index) => {
    const runs = amount > 0 && !rules[index] ? (formulasOf(sheet.grid, block)[index]?.runs ?? []) : [];
    const calculated = runs.reduce((sum, { rows, isTyped }) => sum + (isTyped ? 0 : rows), 0);
    return 2 * calculated > length ? name : [];
  });
  const starts = columns.flatMap(({ name }, index) =>
    at === 0 && hasStartOfItsOwn(workbook, change, index, rules[index])
      ? `${name} starts in ${addressOf(cellOf(block, index, 0))} with another formula than its other rows have. That stays with the first row, whichever it is: check that it suits.`
      : [],
  );
  return [
    unfilled.length > 0 &&
      `No formula was filled in for ${list(unfilled)}, which reads another table row by row. Add the same rows there, then fill it down.`,
    unruly.length > 0 &&
      `No formula was filled in for ${list(unruly)}, whose rows have several. Copy down the one that suits.`,
    ...starts,
  ].filter((caution) => caution !== false);
}

/** The first row of a running total adds up its own values otherwise than the rest, and not merely without the link. */
function hasStartOfItsOwn(workbook: Workbook, { sheet, block }: RowChange, index: number, rule?: ColumnRule): boolean {
  const first = cellOf(block, index, 0);
  const start = formulaAt(sheet.grid, first);
  if (!rule?.accumulates || rule.reach === 0 || start === undefined) return false;
  const { resolver } = calculationOf(workbook);
  const readsOwnRow = readsOf(resolver, start, sheet, first).some(({ range }) =>
    columnPartsIn(range).some((part) => part.block === block),
  );
  const link = addressOf(cellOf(block, index, -1));
  const pieces = rule.ruling
    .copyTo(first)
    .replaceAll(" ", "")
    .slice(1)
    .split(new RegExp(`[+*]?\\$?\\b${link}\\b[+*]?`));
  return readsOwnRow && !pieces.every((piece) => start.replaceAll(" ", "").includes(piece));
}
