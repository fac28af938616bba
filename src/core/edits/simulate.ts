import { between, keyOf, lastCell, positionOfKey } from "../model/address.js";
import { emptyGrid, GridDraft } from "../model/grid-draft.js";
import type { Grid } from "../model/grid.js";
import { atOnce, eachOf, type Pausable } from "../support/pausable.js";
import { isSameArea } from "./same-area.js";
import { bySheet, editsOf, isFormula, type Edit, type Shift } from "./plan.js";
import { isWholeRows, shifted } from "./shifts.js";

/**
 * The grids as they should be after some edits, by sheet name. Formulas move with their last results;
 * their text is left as it was, since adjusting it is Excel's part.
 */
export function simulate(grids: readonly Grid[], edits: readonly Edit[]): Map<string, Grid> {
  return atOnce(simulateInSteps(grids, edits));
}

export function* simulateInSteps(grids: readonly Grid[], edits: readonly Edit[]): Pausable<Map<string, Grid>> {
  const result = new Map(grids.map((grid) => [grid.name, grid]));
  const others = edits.filter(({ kind }) => kind !== "cell");
  for (const { sheet } of editsOf(others, "addSheet")) result.set(sheet, emptyGrid(sheet));
  yield;
  for (const [sheet, own] of bySheet(editsOf(edits, "insert", "delete", "cell", "merge", "unmerge")))
    result.set(sheet, yield* sheetAfter(gridIn(result, sheet), own));
  for (const { sheet } of editsOf(others, "removeSheet")) result.delete(sheet);
  return result;
}

/** The grid of a sheet that edits name. */
export function gridIn(grids: ReadonlyMap<string, Grid>, sheet: string): Grid {
  const grid = grids.get(sheet);
  if (!grid) throw new Error(`An edit names the sheet "${sheet}", which was not read.`);
  return grid;
}

/** One grid after edits that are all its own. */
export function simulateSheet(before: Grid, edits: readonly Edit[]): Grid {
  return atOnce(sheetAfter(before, edits));
}

function* sheetAfter(before: Grid, edits: readonly Edit[]): Pausable<Grid> {
  yield;
  const others = edits.filter(({ kind }) => kind !== "cell");
  const [shifts, cells] = [editsOf(others, "insert", "delete"), editsOf(edits, "cell")];
  let grid = shifts.length > 0 ? shiftGrid(before, shifts) : before;
  if (cells.length > 0) {
    const draft = new GridDraft(grid);
    yield* eachOf(cells, (edit) => {
      const { content, numberFormat } = edit;
      if (numberFormat !== undefined) draft.setFormat(edit, numberFormat);
      if (content === undefined) return;
      draft.setCell(edit, isFormula(content) ? (content.result ?? { kind: "uncalculated" }) : content);
      draft.setFormula(edit, isFormula(content) ? content.formula : undefined);
    });
    grid = draft.finish();
  }
  for (const { kind, area } of editsOf(others, "merge", "unmerge")) {
    const rest = (grid.merges ?? []).filter((merge) => !isSameArea(merge, area));
    grid = { ...grid, merges: kind === "merge" ? [...rest, area] : rest };
  }
  return grid;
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
