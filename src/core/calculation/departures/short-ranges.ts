import { between, contains, intersection, union, type Area } from "../../model/address.js";
import { type Sheet } from "../../model/blocks.js";
import { cellOf } from "../../model/layout.js";
import { rowCount, valueAt } from "../../model/table.js";
import { replaceSpans } from "../../syntax/formula-parser.js";
import { addressLike } from "../../syntax/references.js";
import { perSheet, type PerSheet } from "../calculation.js";
import { perTable } from "../inference/per-table.js";
import { columnPartAt, type ColumnPart, type Resolver, type SheetRange } from "../resolver.js";
import { formulasOf, looseRunsOf, type Run } from "../runs.js";
import { movingEnds, partsOfOneTable, readsOf, type Read } from "../reads.js";
import { isTotal, lengthWithoutTotals, sumsUpColumn } from "../totals.js";

/** A formula whose range covers all of a column's values but the first or last one or two. */
export interface ShortRange {
  readonly run: Run;
  readonly range: SheetRange;
  /** The range's first column. */
  readonly part: ColumnPart;
  readonly missed: Area;
  readonly whole: Area;
  /** The defined name that stands for the range, if the formula does not spell it out. */
  readonly name?: string;
  /** The run's first formula with every short range made whole. */
  readonly corrected: string;
}

const MOST_MISSED = 2;

const inTables = perTable(({ resolver }, sheet, block) =>
  formulasOf(sheet.grid, block).flatMap(({ runs }) => shortRangesAmong(resolver, sheet, runs)),
);

export const shortRangesOn: PerSheet<readonly ShortRange[]> = perSheet((calculation, sheet) => [
  ...inTables(calculation, sheet),
  ...shortRangesAmong(calculation.resolver, sheet, looseRunsOf(sheet)),
]);

function shortRangesAmong(resolver: Resolver, sheet: Sheet, runs: readonly Run[]): ShortRange[] {
  return runs.flatMap((run, index) => shortRangeIn(resolver, sheet, run, [runs[index - 1], runs[index + 1]]) ?? []);
}

function shortRangeIn(
  resolver: Resolver,
  sheet: Sheet,
  run: Run,
  neighbours: (Run | undefined)[],
): ShortRange | undefined {
  const { area, formula } = run;
  const reads = readsOf(resolver, formula, sheet, area);
  const home = columnPartAt(sheet, area);
  const isFilled = area.rows * area.columns > 1;
  const short = reads.flatMap((read) => {
    const gap = gapIn(resolver, read);
    if (!gap) return [];
    const moves = movingEnds(read.reference, area.columns > 1);
    const isOwnTable = home?.block === gap.part.block;
    // A running or moving range, or a total that stands in the column that it sums.
    const isTotalBelow = isOwnTable && home.row >= lengthWithoutTotals(resolver, sheet, home.block);
    if ((isFilled && moves > 0) || (isOwnTable && !isTotalBelow && (moves > 0 || contains(gap.missed, area))))
      return [];
    const readsGap = ({ range }: Read): boolean =>
      range.sheet.grid === read.range.sheet.grid &&
      intersection(range.area, gap.band) !== undefined &&
      partsOfOneTable(range)[0]?.rows !== rowCount(gap.part.block.table);
    // The offset ranges of a trapezoid sum, `B5+SUM(B6:B10)`, and subtotals that share a column out.
    const isOwnRow = (other: Read): boolean =>
      isOwnTable && isFilled && movingEnds(other.reference, area.columns > 1) > 0;
    if (reads.some((other) => readsGap(other) && !isOwnRow(other))) return [];
    const isSharedOut = neighbours.some(
      (other) =>
        other &&
        readsOf(resolver, other.formula, sheet, other.area).some(
          (each) => readsGap(each) && !intersection(each.range.area, read.range.area),
        ),
    );
    return isSharedOut ? [] : { ...gap, read, whole: union(read.range.area, gap.missed) };
  });
  const [first] = short;
  if (!first) return undefined;
  const { part, missed, whole, read } = first;
  const wider = short.flatMap(({ read: { reference }, whole }) =>
    reference ? { ...reference, text: addressLike(reference, whole) } : [],
  );
  const name = read.node.kind === "name" ? read.node.name : undefined;
  return { run, range: read.range, part, missed, whole, name, corrected: replaceSpans(formula, wider) };
}

interface Gap {
  readonly part: ColumnPart;
  /** The values that are left out, in the range's own columns. */
  readonly missed: Area;
  /** The same rows, across the whole table. */
  readonly band: Area;
}

function gapIn(resolver: Resolver, { range }: Read): Gap | undefined {
  const parts = partsOfOneTable(range);
  const [part, last] = [parts[0], parts.at(-1)];
  if (!part || !last) return undefined;
  const { block, row, rows } = part;
  if (rows === rowCount(block.table) || rows < rowCount(block.table) - MOST_MISSED - 1) return undefined;
  const lacking = (row > 0 ? rowCount(block.table) : lengthWithoutTotals(resolver, part.sheet, block)) - rows;
  if (lacking < 1 || lacking > MOST_MISSED || rows < 2 * lacking || (row > 0 && row < lacking)) return undefined;
  const from = row > 0 ? 0 : rows;
  const counts = (each: ColumnPart, at: number): boolean => {
    const run = formulasOf(each.sheet.grid, block)[each.index]?.runs.find((candidate) => candidate.row === at);
    return (
      valueAt(each.column, at) !== null &&
      valueAt(each.column, at) !== "" &&
      !(run && sumsUpColumn(resolver, each, run))
    );
  };
  const hasTotal = block.table.columns.some((column, index) => {
    const run = formulasOf(part.sheet.grid, block)[index]?.runs.at(row > 0 ? 0 : -1);
    return lacking === 1 && run?.row === from && isTotal(resolver, { ...part, column, index }, run);
  });
  if (hasTotal || !parts.some((each) => counts(each, from) || counts(each, from + lacking - 1))) return undefined;
  const across = (left: number, right: number): Area =>
    between(cellOf(block, left, from), cellOf(block, right, from + lacking - 1));
  return { part, missed: across(part.index, last.index), band: across(0, block.table.columns.length - 1) };
}
