import { formulaSites, withDependents } from "../calculation/sites.js";
import { keyOf, type Position } from "../model/address.js";
import { cellAt, filledCells, formulaAt, type Cell, type Grid } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { childrenOf, parseFormula, type FormulaNode } from "../syntax/formula-tree.js";
import { callsAny, type Reference } from "../syntax/references.js";
import { heldValue, signature } from "./content.js";

export interface Difference extends Position {
  readonly sheet: string;
  /** `result`: the formula is in place, but comes to something else. */
  readonly kind: "content" | "result";
  readonly expected: Cell;
  readonly found: Cell;
}

const VOLATILE = ["NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY"];
/** Excel keeps 15 digits of what is written, and a sum in another order differs in its last ones. */
const TOLERANCE = { content: 1e-14, result: 1e-10, noise: 1e-13 };

/** Where the sheets that were read back differ from what was expected. Results of the clock and of chance do not count. */
export function differences(
  expected: ReadonlyMap<string, Grid>,
  found: readonly Grid[],
  names: Workbook["names"],
): Difference[] {
  const all = found.flatMap((grid) => {
    const wanted = expected.get(grid.name);
    return wanted ? compareGrids(wanted, grid) : [];
  });
  if (!all.some(({ kind }) => kind === "result")) return all;
  const grids = new Map(found.map((grid) => [grid.name.toLowerCase(), grid]));
  const volatile = withDependents(formulaSites(found, names), ({ formula }) => callsAny(formula, VOLATILE));
  const unsteady = new Set(volatile.flatMap(({ sheet, cell }) => (cell ? `${sheet}!${keyOf(cell)}` : [])));
  return all.filter(
    (difference) =>
      difference.kind === "content" ||
      !(unsteady.has(`${difference.sheet}!${keyOf(difference)}`) || isRoundingNoise(difference, grids)),
  );
}

/** What is left when equal numbers are subtracted is 0 in one unit, and 1E-13 in another. */
function isRoundingNoise(difference: Difference, grids: ReadonlyMap<string, Grid>): boolean {
  const [a, b, home] = [
    heldValue(difference.expected),
    heldValue(difference.found),
    grids.get(difference.sheet.toLowerCase()),
  ];
  const tree =
    typeof a === "number" && typeof b === "number" && home && parseFormula(formulaAt(home, difference) ?? "");
  if (!tree) return false;
  const noise = Math.abs(a - b) / TOLERANCE.noise;
  return termsOf(tree).some(({ sheets: [name] = [], area }) => {
    const grid = name === undefined ? home : grids.get(name.toLowerCase());
    return grid && filledCells(grid, area).some((cell) => Math.abs(Number(heldValue(cellAt(grid, cell)))) >= noise);
  });
}

/** The references that a formula adds or subtracts outright. */
function termsOf(node: FormulaNode): Reference[] {
  if (node.kind === "cells") return [node.reference];
  const isSum =
    "operator" in node ? "+-".includes(node.operator) : node.kind === "call" && ["SUM", "ABS"].includes(node.name);
  return isSum ? childrenOf(node).flatMap(termsOf) : [];
}

function compareGrids(before: Grid, after: Grid): Difference[] {
  const list: Difference[] = [];
  const hasFormulas = Boolean(before.formulas?.size) || Boolean(after.formulas?.size);
  for (let row = 0; row < Math.max(before.rows.length, after.rows.length); row++) {
    const width = Math.max(before.rows[row]?.length ?? 0, after.rows[row]?.length ?? 0);
    for (let column = 0; column < width; column++) {
      if (!hasFormulas && before.rows[row]?.[column] === after.rows[row]?.[column]) continue;
      const cell = { row, column };
      const [expected, found] = [cellAt(before, cell), cellAt(after, cell)];
      const [wasFormula, isFormula] = [before, after].map((grid) => hasFormulas && formulaAt(grid, cell) !== undefined);
      const kind = wasFormula && isFormula ? "result" : "content";
      const isUnknown = typeof expected === "object" && expected.kind === "uncalculated";
      if (wasFormula !== isFormula || !(isUnknown || isSameValue(expected, found, TOLERANCE[kind])))
        list.push({ sheet: after.name, row, column, kind, expected, found });
    }
  }
  return list;
}

function isSameValue(first: Cell, second: Cell, tolerance: number): boolean {
  if (first === second) return true;
  const [a, b] = [heldValue(first), heldValue(second)];
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));
  return signature(a) === signature(b);
}
