import { between, type Area } from "../../model/address.js";
import { formulaAt } from "../../model/grid.js";
import { cellOf } from "../../model/layout.js";
import { rowCount, valueAt } from "../../model/table.js";
import type { PerSheet } from "../calculation.js";
import { perTable } from "../inference/per-table.js";
import { columnPartsIn, type Resolver, type TableColumn } from "../resolver.js";
import { formulasOf, type ColumnFormulas, type ColumnRun } from "../runs.js";
import { isSameColumn, movingEnds, rangeWhenCopied, readsOf } from "../reads.js";
import { isTotal } from "../totals.js";

/** Neighbouring cells that do not have the formula that most of their column has. */
export interface OddCells extends TableColumn {
  readonly kind: "formula" | "typed";
  readonly area: Area;
  readonly ruling: ColumnRun;
  /** How many cells of the column have the ruling formula. */
  readonly ruled: number;
}

/** So many like formulas in a row are a second rule, and no slip. */
const SECOND_RULE = 3;

export const oddCellsOn: PerSheet<readonly OddCells[]> = perTable(({ resolver }, sheet, block) =>
  formulasOf(sheet.grid, block).flatMap((formulas, index) => {
    const column = block.table.columns[index];
    return column ? oddCellsIn(resolver, { sheet, block, index, column }, formulas) : [];
  }),
);

function oddCellsIn(resolver: Resolver, place: TableColumn, { runs, ruling }: ColumnFormulas): OddCells[] {
  const { sheet, block, index, column } = place;
  const length = rowCount(block.table);
  if (!ruling || ruling.rows === length) return [];
  const ruled = runs.reduce((sum, run) => sum + (run.likeness === ruling.likeness ? run.rows : 0), 0);
  const isEndOfChain = chainEnds(resolver, place, ruling);
  const at = (row: number) => cellOf(block, index, row);
  const bare = (formula: string): string => formula.replace(/[$\s]/g, "").toUpperCase();

  const others = runs.filter(
    (run) =>
      !run.isTyped &&
      run.likeness !== ruling.likeness &&
      !(isEndOfChain(run.row) && isEndOfChain(run.row + run.rows - 1)) &&
      // It reads the same cells, and differs only in its $ signs.
      !(run.rows === 1 && bare(run.formula) === bare(ruling.copyTo(run.area))) &&
      !isTotal(resolver, place, run),
  );
  const differing = others.reduce((sum, { rows }) => sum + rows, 0);
  const found = (ruled >= 2 * differing ? others : [])
    .filter(({ rows }) => rows < SECOND_RULE || ruled >= 10 * rows)
    .map(({ area }): OddCells => ({ ...place, kind: "formula", area, ruling, ruled }));

  const typedFormulas = new Set(runs.flatMap(({ isTyped, formula }) => (isTyped ? formula : [])));
  const isTypedValue = (row: number): boolean => {
    const [formula, value] = [formulaAt(sheet.grid, at(row)), valueAt(column, row)];
    const isGiven = value !== null && value !== "" && value !== "-";
    return (formula === undefined || typedFormulas.has(formula)) && isGiven && !isEndOfChain(row);
  };
  for (let row = 0; row < length; row++) {
    if (!isTypedValue(row)) continue;
    const first = row;
    while (row + 1 < length && isTypedValue(row + 1)) row++;
    found.push({ ...place, kind: "typed", area: between(at(first), at(row)), ruling, ruled });
  }
  return found;
}

/** Tells the rows where the ruling formula has nothing to go on: it would read past a table's end, or start a running range. */
export function chainEnds(
  resolver: Resolver,
  { sheet, block, index }: TableColumn,
  ruling: ColumnRun,
): (row: number) => boolean {
  const last = rowCount(block.table) - 1;
  const middle = cellOf(block, index, ruling.row + (ruling.rows >> 1));
  const moving = readsOf(resolver, ruling.formula, sheet, ruling.area).flatMap((read) => {
    const ends = movingEnds(read.reference, block.table.transposed);
    const [usual] = ends > 0 ? columnPartsIn(rangeWhenCopied(read, ruling.area, middle)) : [];
    return usual ? { read, ends, usual } : [];
  });
  return (row) =>
    moving.some(({ read, ends, usual }) => {
      const range = rangeWhenCopied(read, ruling.area, cellOf(block, index, row));
      const [part] = columnPartsIn(range);
      const span = usual.block.table.transposed ? range.area.columns : range.area.rows;
      if (!part || !isSameColumn(part, usual) || part.rows < span) return true;
      return ends === 1 && (row === 0 || row === last) && part.rows <= 2;
    });
}
