import { positionOfKey, SHEET_COLUMNS } from "../../core/model/address.js";
import { FilledFormulas, type Fill } from "../../core/model/filled-formulas.js";
import type { Grid } from "../../core/model/grid.js";
import { eachOf, type Pausable } from "../../core/support/pausable.js";
import { tokensOf } from "../../core/syntax/formula-parser.js";
import { formulaCopier } from "../../core/syntax/references.js";

/** A sheet whose formulas are still as the file has them. Putting them right takes the formula parser. */
export interface StoredSheet extends Grid {
  readonly formulas: Map<number, string>;
  readonly filledRanges: readonly FilledRange[];
}

/** Excel stores a filled range's formula only in its first cell. Cells are given by `keyOf`. */
export interface FilledRange {
  readonly first: number;
  readonly others: number[];
}

/** Shorter ones are not worth the slower look-up. */
const SHORTEST_FILL = 32;
const STORAGE_PREFIX = /_xl(?:fn|ws|pm)\./g;

export function hasStoragePrefix(stored: string): boolean {
  return stored.includes("_xl");
}

/** A formula without the prefixes that newer functions have in a file. */
export function shownFormula(stored: string): string {
  if (!hasStoragePrefix(stored)) return stored;
  return tokensOf(stored)
    .map(({ type, text }) => (type === "func" || type === "range_named" ? text.replace(STORAGE_PREFIX, "") : text))
    .join("");
}

/** The sheet with its formulas as Excel shows them. It uses up the stored one. */
export function* withShownFormulas({ filledRanges, ...grid }: StoredSheet): Pausable<Grid> {
  const { formulas } = grid;
  for (const [key, formula] of formulas) if (hasStoragePrefix(formula)) formulas.set(key, shownFormula(formula));
  const fills: Fill[] = [];
  for (const { first, others } of filledRanges) {
    const cell = positionOfKey(first);
    const copyTo = formulaCopier(formulas.get(first) ?? "", cell);
    const isUnbroken = others.every((key, index) => key === first + (index + 1) * SHEET_COLUMNS && !formulas.has(key));
    if (others.length >= SHORTEST_FILL && isUnbroken) {
      fills.push({ ...cell, rows: others.length + 1, copyTo });
      formulas.delete(first);
    } else {
      yield* eachOf(others, (key) => formulas.set(key, copyTo(positionOfKey(key))));
    }
  }
  const inOrder = fills.length < filledRanges.length ? new Map([...formulas].sort(([a], [b]) => a - b)) : formulas;
  return { ...grid, formulas: fills.length > 0 ? new FilledFormulas(inOrder, fills) : inOrder };
}
