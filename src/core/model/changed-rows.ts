import { positionOfKey } from "./address.js";
import type { Cell, Grid } from "./grid.js";

/** Whether any row from `top` up to `end`, which is left out, differs between two readings of a sheet. */
export type ChangeTest = (top: number, end: number) => boolean;

/** Compares values, formats, formulas and raised text. It is quick for the rows that two grids share. */
export function changesBetween(before: Grid, after: Grid): ChangeTest {
  if (before.name !== after.name || JSON.stringify(before.merges ?? []) !== JSON.stringify(after.merges ?? []))
    return () => true;
  const rows = Int32Array.from([
    ...unlikeRows(before.rows, after.rows, isSameCell),
    ...unlikeRows(before.formats ?? [], after.formats ?? [], Object.is),
    ...[
      ...unlikeFormulas(before.formulas, after.formulas),
      ...unlikeMarks(before.partlyRaised, after.partlyRaised),
    ].map((key) => positionOfKey(key).row),
  ]).sort();
  return (top, end) => {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[middle]! < top) low = middle + 1;
      else high = middle;
    }
    return low < rows.length && rows[low]! < end;
  };
}

type Rows<T> = readonly (readonly (T | undefined)[] | undefined)[];

function unlikeRows<T>(before: Rows<T>, after: Rows<T>, isSame: (a?: T, b?: T) => boolean): number[] {
  const rows: number[] = [];
  for (let row = 0, end = before === after ? 0 : Math.max(before.length, after.length); row < end; row++) {
    if (before[row] === after[row]) continue;
    const [old = [], now = []] = [before[row], after[row]];
    let column = 0;
    while (column < now.length && isSame(old[column], now[column])) column++;
    if (column < now.length || old.length !== now.length) rows.push(row);
  }
  return rows;
}

function isSameCell(a?: Cell, b?: Cell): boolean {
  return Object.is(a, b) || (typeof a === "object" && typeof b === "object" && JSON.stringify(a) === JSON.stringify(b));
}

function unlikeFormulas(before: Grid["formulas"], after: Grid["formulas"]): number[] {
  const keys: number[] = [];
  if (before === after) return keys;
  after?.forEach((formula, key) => before?.get(key) !== formula && keys.push(key));
  before?.forEach((_, key) => after?.has(key) || keys.push(key));
  return keys;
}

function unlikeMarks(before: Grid["partlyRaised"], after: Grid["partlyRaised"]): number[] {
  return [...(before ?? []), ...(after ?? [])].filter((key) => !before?.has(key) || !after?.has(key));
}
