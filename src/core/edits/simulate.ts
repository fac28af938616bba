import { between, keyOf, lastCell, positionOfKey } from "../model/address.js";
import { emptyGrid, GridDraft } from "../model/grid-draft.js";
import type { Grid } from "../model/grid.js";
import { isSameArea } from "./same-area.js";
import { bySheet, editsOf, isFormula, type Edit, type Shift } from "./plan.js";
import { isWholeRows, shifted } from "./shifts.js";

/**
 * The grids as they should be after some edits, by sheet name. Formulas move with their last results;
 * their text is left as it was, since adjusting it is Excel's part.
 */
export function simulate(grids: readonly Grid[], edits: readonly Edit[]): Map<string, Grid> {
  const result = new Map(grids.map((grid) => [grid.name, grid]));
  const others = edits.filter(({ kind }) => kind !== "cell");
  for (const { sheet } of editsOf(others, "addSheet")) result.set(sheet, emptyGrid(sheet));
  for (const [sheet, shifts] of bySheet(editsOf(others, "insert", "delete")))
    result.set(sheet, shiftGrid(result.get(sheet)!, shifts));
  for (const [sheet, cells] of bySheet(editsOf(edits, "cell"))) {
    const draft = new GridDraft(result.get(sheet)!);
    for (const edit of cells) {
      const { content, numberFormat } = edit;
      if (numberFormat !== undefined) draft.setFormat(edit, numberFormat);
      if (content === undefined) continue;
      draft.setCell(edit, isFormula(content) ? (content.result ?? { kind: "uncalculated" }) : content);
      draft.setFormula(edit, isFormula(content) ? content.formula : undefined);
    }
    result.set(sheet, draft.finish());
  }
  for (const { kind, sheet, area } of editsOf(others, "merge", "unmerge")) {
    const grid = result.get(sheet)!;
    const rest = (grid.merges ?? []).filter((merge) => !isSameArea(merge, area));
    result.set(sheet, { ...grid, merges: kind === "merge" ? [...rest, area] : rest });
  }
  for (const { sheet } of editsOf(others, "removeSheet")) result.delete(sheet);
  return result;
}

function shiftGrid(grid: Grid, shifts: readonly Shift[]): Grid {
  const formulas = new Map<number, string>();
  for (const [key, formula] of grid.formulas ?? []) {
    const cell = shifted(positionOfKey(key), shifts);
    if (cell) formulas.set(keyOf(cell), formula);
  }
  const merges = grid.merges?.flatMap((merge) => {
    const [first, last] = [shifted(merge, shifts), shifted(lastCell(merge), shifts)];
    return first && last ? between(first, last) : [];
  });
  const raised = [...(grid.partlyRaised ?? [])].flatMap((key) => shifted(positionOfKey(key), shifts) ?? []);
  return {
    ...grid,
    merges,
    partlyRaised: grid.partlyRaised && new Set(raised.map(keyOf)),
    rows: shifts.reduce(shiftRows, grid.rows),
    formats: shifts.reduce(shiftRows, grid.formats ?? []),
    formulas,
  };
}

type Rows<T> = readonly (readonly (T | undefined)[] | undefined)[];

function shiftRows<T>(rows: Rows<T>, { kind, area }: Shift): Rows<T> {
  const shift = <Item>(
    items: readonly (Item | undefined)[],
    at: number,
    amount: number,
  ): readonly (Item | undefined)[] => {
    if (items.length <= at) return items;
    return kind === "insert"
      ? items.slice(0, at).concat(new Array<undefined>(amount), items.slice(at))
      : items.slice(0, at).concat(items.slice(at + amount));
  };
  if (isWholeRows(area)) return shift(rows, area.row, area.rows);
  return rows.map((cells, row) =>
    cells && row >= area.row && row < area.row + area.rows ? shift(cells, area.column, area.columns) : cells,
  );
}
