import { calculationOf } from "../calculation/calculation.js";
import { readsOf } from "../calculation/reads.js";
import { columnPartsIn } from "../calculation/resolver.js";
import type { ColumnRule } from "../calculation/rows/chains.js";
import { spanOf, type RowChange } from "../calculation/rows/row-change.js";
import { formulasOf } from "../calculation/runs.js";
import { siteName, type Site } from "../calculation/sites.js";
import { addressOf, cellCount } from "../model/address.js";
import { formulaAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import type { Workbook } from "../model/workbook.js";
import type { Reference } from "../syntax/references.js";
import { list } from "../text/wording.js";

/** A formula or a name, with its references to a table's rows and to other cells. */
export interface Reader {
  readonly site: Site;
  readonly own: readonly Reference[];
  readonly others: readonly Reference[];
}

/** Those that take a whole column together with a range as long in another table, as `SUMIF` and `SUMPRODUCT` can. */
export function pairingReaders(change: RowChange, readers: readonly Reader[]): Site[] {
  const { length } = change;
  const isWhole = ({ area }: Reference): boolean => {
    const { first, last } = spanOf(change, area);
    return length > 1 && first === 0 && last === length - 1;
  };
  const isAsLong = ({ area }: Reference): boolean => cellCount(area) === length;
  return readers.flatMap(({ site, own, others }) => (own.some(isWhole) && others.some(isAsLong) ? site : []));
}

export function readerCautions(change: RowChange, readers: readonly Reader[], paired: readonly Site[]): string[] {
  const { sheet, length, amount } = change;
  const oneByOne = readers.flatMap(({ site, own }) => {
    const rows = new Set(own.flatMap(({ form, area }) => (form === "cell" ? spanOf(change, area).first : [])));
    return amount > 0 && length > 2 && rows.size === length ? site : [];
  });
  const named = (sites: readonly Site[]): string => list(sites.map((site) => siteName(site, sheet.grid.name)));
  return [
    paired.length > 0 &&
      `In ${named(paired)} these rows are paired with those of another range. Make the same change there.`,
    oneByOne.length > 0 && `In ${named(oneByOne)} the rows are named one by one, so new ones are left out.`,
  ].filter((caution) => caution !== false);
}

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
  if (rule?.totalIn !== "last" || rule.reach === 0 || start === undefined) return false;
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
