import { addressOf, area, positionsIn } from "../model/address.js";
import type { TableBlock } from "../model/blocks.js";
import { cellAt, cellText, isBlank, rowAt, type Grid, type Row } from "../model/grid.js";
import { cellOf, tableArea } from "../model/layout.js";
import { rowCount, type Table } from "../model/table.js";
import { endsInColon, markerKind } from "../read/markers.js";
import { headerText } from "../read/read-header.js";
import { count, quote } from "../text/wording.js";
import { fitsUnit, looksLikeName, looksLikeUnit } from "../read/resemblance.js";
import type { Report } from "./report.js";

/** Data further below a table than this is something else. */
const WIDEST_GAP = 3;

/** Rows below a table that fit it. `first` is where they start; it is the table's end if only column A is blank. */
export interface CutOff {
  readonly first: number;
  readonly rows: number;
}

export function checkCutOff(grid: Grid, block: TableBlock, report: Report): void {
  const { table } = block;
  const blank = { row: block.row + block.rows, column: 0 };
  const cutOff = findCutOff(grid, block);
  if (cutOff) {
    const [cause, cure] = cutOff.first === blank.row ? ["blank cell", "Fill it in"] : ["blank row", "Remove it"];
    const lost = `${count(cutOff.rows, "row")} that fit${cutOff.rows > 1 ? " it are" : "s it is"} not read`;
    report.add(
      "cut-off-rows",
      blank,
      `The ${cause} at ${addressOf(blank)} ends table ${quote(table.name)}, so ${lost}. ${cure}.`,
    );
  }

  const gap = rowCount(table);
  const beyond = table.transposed ? table.columns.map((_, column) => cellAt(grid, cellOf(block, column, gap + 1))) : [];
  if (
    table.columns.some(({ type }) => type !== "text") &&
    beyond.length > 0 &&
    table.columns.every(({ unit }, column) => fitsUnit(beyond[column], unit))
  )
    report.add(
      "cut-off-rows",
      cellOf(block, 0, gap),
      `This blank column ends table ${quote(table.name)}, so the values to its right are not read. Close the gap.`,
    );
}

export function findCutOff(grid: Grid, block: TableBlock): CutOff | undefined {
  const { table } = block;
  // A header that ends early has its own error.
  if (block.broken && (table.columns.length === 0 || (!table.transposed && block.rows < 4))) return undefined;
  const end = block.row + block.rows;
  const width = Math.max(tableArea(block).columns, 2);
  const within = (row: number): Row => rowAt(grid, row).slice(0, width);
  const isEmpty = (row: number): boolean => within(row).every(isBlank);
  const isOtherBlock = (row: number): boolean =>
    within(row).some(
      (cell, column) => (column === 0 && markerKind(cell)) || markerKind(cellText(cell).trim()) === "table",
    );

  let first = end;
  while (isEmpty(first) && first < end + WIDEST_GAP) first++;
  if (isEmpty(first) || isOtherBlock(first) || endsInColon(within(first)[0])) return undefined;
  let last = first;
  while (!isEmpty(last + 1) && !isOtherBlock(last + 1)) last++;
  const rows = last - first + 1;

  const cells = within(first);
  const fits = table.transposed
    ? isTransposedLine(cells, table)
    : table.columns.length === 0
      ? rows > 1 && looksLikeName(cells[1]) && within(first + 1).every(looksLikeUnit) && within(first + 1).length > 1
      : isRowOf(cells, table) &&
        (table.columns.length > 1 || table.columns[0]?.type !== "text" || isListOfWords(grid, first, rows));
  return fits ? { first, rows } : undefined;
}

function isRowOf(cells: Row, { columns }: Table): boolean {
  const judged = columns.flatMap((column, index) =>
    index === 0 && isBlank(cells[0]) ? [] : { ...column, fits: fitsUnit(cells[index], column.unit || "text") },
  );
  if (!isBlank(cells[0]) && !judged[0]?.fits) return false;
  // Any remark fits a text column, so the other columns decide where there are some.
  const typed = judged.filter(({ type }) => type !== "text");
  const fitting = typed.filter(({ fits }) => fits).length;
  return typed.length > 0 ? fitting * 2 >= typed.length : judged.length > 0 && judged.every(({ fits }) => fits);
}

function isTransposedLine([name, unit, ...values]: Row, table: Table): boolean {
  if (!(isBlank(name) || looksLikeName(name)) || !looksLikeUnit(unit)) return false;
  if (rowCount(table) === 0) return table.columns.some((column) => column.unit === cellText(unit).trim());
  return fitsUnit(values[0], headerText(unit ?? "").toLowerCase());
}

/** Under a single text column only several one-word rows can be told from a remark. */
function isListOfWords(grid: Grid, first: number, rows: number): boolean {
  const cells = [...positionsIn(area(first, 0, rows))];
  return rows > 1 && cells.every((cell) => /^\S+$/.test(cellText(cellAt(grid, cell)).trim()));
}
