import { addressOf } from "../model/address.js";
import type { TableBlock } from "../model/blocks.js";
import { cellAt, isBlank, rowAt, type Grid } from "../model/grid.js";
import { cellOf, NAME, UNIT } from "../model/layout.js";
import { rowCount } from "../model/table.js";
import { endsInColon } from "../read/markers.js";
import { headerText, isAllNumbers, isNumeric } from "../read/read-header.js";
import { list, quote } from "../text/wording.js";
import { fitsUnit, looksLikeName, looksLikeUnit } from "../read/resemblance.js";
import { checkLongerLine, checkPastLastColumn } from "./past-last-column.js";
import type { Report } from "./report.js";

const SYMBOL = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;

/** Finds what is read, but probably not as meant, in and around a table's header. */
export function checkHeader(grid: Grid, block: TableBlock, report: Report): void {
  const { table } = block;
  if (isAllNumbers(table.columns)) {
    const message = `The column names and units of ${quote(table.name)} are all numbers. Add the missing header rows above the data.`;
    report.add("forgotten-header", cellOf(block, 0, NAME), message);
    return;
  }
  // "1" is how some write a dimensionless unit.
  const numeric = table.columns.findIndex(({ unit }) => unit !== "1" && isNumeric(unit));
  if (numeric >= 0) {
    const { name, unit } = table.columns[numeric]!;
    report.add(
      "forgotten-header",
      cellOf(block, numeric, UNIT),
      `The unit of ${quote(name)} is the number ${unit}. Add the missing units before the values.`,
    );
  }
  checkSymbols(block, report);
  checkColons(grid, block, report);
  if (table.transposed) checkLongerLine(grid, block, report);
  else if (block.rows > 3) checkBeyondGap(grid, block, report);
}

function checkSymbols(block: TableBlock, report: Report): void {
  const { name, destinations, columns } = block.table;
  const describe = (what: string, text: string): string =>
    `${what} ${quote(text)} is not a symbol. Use letters, digits and _, with no digit first.`;
  if (name && !SYMBOL.test(name))
    report.add("unusual-name", { row: block.row, column: 0 }, describe("Table name", name));
  const odd = destinations.find((destination) => !SYMBOL.test(destination) && report.isFirstMention(destination));
  if (odd) report.add("unusual-name", { row: block.row + 1, column: 0 }, describe("Destination", odd));
  columns.forEach((column, index) => {
    if (!SYMBOL.test(column.name))
      report.addToRun("unusual-name", cellOf(block, index, NAME), () => describe("Column name", column.name));
  });
  report.endRun();
}

function checkColons(grid: Grid, block: TableBlock, report: Report): void {
  for (let row = block.row + 1; row < block.row + block.rows; row++) {
    const first = cellAt(grid, { row, column: 0 });
    if (endsInColon(first))
      report.addToRun(
        "colon-ends-table",
        { row, column: 0 },
        () => `pdtable ends the table at ${quote(first)}. Remove the colon.`,
      );
  }
  report.endRun();
}

function checkBeyondGap(grid: Grid, block: TableBlock, report: Report): void {
  const gap = block.table.columns.length;
  const gapCell = cellOf(block, gap, NAME);
  // A header that breaks off has no columns, though there are names.
  if (!isBlank(cellAt(grid, gapCell))) return;
  const at = (column: number, row: number) => cellAt(grid, cellOf(block, column, row));
  // A remark on two lines can pass for a name and a unit, but it has no value below it.
  const heads = (column: number): boolean => {
    const unit = at(column, UNIT);
    if (!looksLikeUnit(unit)) return false;
    const firstRows = Array.from({ length: Math.min(rowCount(block.table), 20) }, (_, row) => at(column, row));
    return firstRows.length === 0 || firstRows.some((cell) => fitsUnit(cell, headerText(unit).toLowerCase()));
  };

  const ignored: string[] = [];
  rowAt(grid, gapCell.row).forEach((name, column) => {
    if (column > gap && name !== undefined && looksLikeName(name) && heads(column))
      ignored.push(quote(headerText(name)));
  });
  if (ignored.length > 0) {
    const message = `The blank name in ${addressOf(gapCell)} ends the table, so ${list(ignored)} ${ignored.length > 1 ? "are" : "is"} not read. Close the gap, or name the column.`;
    report.add("ignored-columns", gapCell, message);
  } else if (!isBlank(at(gap, 0)) && rowCount(block.table) > 0 && heads(gap)) {
    report.add(
      "ignored-columns",
      gapCell,
      "This column has a unit and values but no name, so it is not read. Type its name.",
    );
  } else {
    checkPastLastColumn(grid, block, report);
  }
}
