import { area, cellCount, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../core/model/address.js";

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** The area of a range whose `BOUNDS` are loaded. */
export function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

/** Excel gives no cells of whole rows or columns, only `null`. */
export function isUnbounded({ rows, columns }: Area): boolean {
  return rows === SHEET_ROWS || columns === SHEET_COLUMNS;
}

/** Cuts an area into strips across its longer side. */
export function cut(whole: Area, pieces: number): Area[] {
  const byRows = whole.rows >= whole.columns;
  const length = byRows ? whole.rows : whole.columns;
  const step = Math.ceil(length / pieces);
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => {
    const [offset, size] = [index * step, Math.min(step, length - index * step)];
    return byRows
      ? { ...whole, row: whole.row + offset, rows: size }
      : { ...whole, column: whole.column + offset, columns: size };
  });
}

/** Takes areas off the front of a queue, up to a number of cells, cutting the last one to fit. */
export function takeCells<T extends { readonly area: Area }>(queue: T[], limit: number): T[] {
  const taken: T[] = [];
  let room = limit;
  let used = 0;
  for (; room > 0; used++) {
    const next = queue[used];
    if (!next) break;
    if (cellCount(next.area) > room) {
      const rows = Math.floor(room / next.area.columns);
      if (rows === 0 && taken.length > 0) break;
      const parts = rows > 0 ? splitRows(next.area, rows) : splitFirstRow(next.area, room);
      const pieces = parts.map((area) => ({ ...next, area }));
      taken.push(...pieces.slice(0, 1));
      queue.splice(used, 1, ...pieces.slice(1));
      break;
    }
    taken.push(next);
    room -= cellCount(next.area);
  }
  queue.splice(0, used);
  return taken;
}

function splitRows(whole: Area, rows: number): Area[] {
  return [
    { ...whole, rows },
    { ...whole, row: whole.row + rows, rows: whole.rows - rows },
  ].filter((part) => part.rows > 0);
}

function splitFirstRow(whole: Area, columns: number): Area[] {
  return [
    { ...whole, rows: 1, columns },
    { ...whole, rows: 1, column: whole.column + columns, columns: whole.columns - columns },
    ...splitRows(whole, 1).slice(1),
  ];
}
