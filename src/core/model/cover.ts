import { keyOf, positionOfKey, type Area, type Position } from "./address.js";

/** Few rectangles that cover exactly these cells: runs along each row, joined with equal runs below. */
export function coverCells(cells: readonly Position[]): Area[] {
  const keys = new Float64Array(cells.length);
  cells.forEach((cell, index) => (keys[index] = keyOf(cell)));
  keys.sort();
  const areas: { -readonly [Key in keyof Area]: number }[] = [];
  const lastAtColumn = new Map<number, (typeof areas)[number]>();
  for (let start = 0, end = 0; start < keys.length; start = end) {
    const { row, column } = positionOfKey(keys[start]!);
    const rowEnd = keyOf({ row: row + 1, column: 0 });
    for (end = start + 1; keys[end]! <= keys[end - 1]! + 1 && keys[end]! < rowEnd;) end++;
    const columns = keys[end - 1]! - keys[start]! + 1;
    const above = lastAtColumn.get(column);
    if (above?.columns === columns && above.row + above.rows === row) above.rows++;
    else lastAtColumn.set(column, areas[areas.push({ row, column, rows: 1, columns }) - 1]!);
  }
  return areas;
}

/** The least area that holds some cells. */
export function boundsOf(cells: readonly Position[]): Area {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (const { row, column } of cells) {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  }
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}
