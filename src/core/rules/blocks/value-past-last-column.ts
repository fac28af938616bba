import type { TableBlock } from "../../model/blocks.js";
import { cellAt, isBlank, cellText, formulaAt, widthAt, type Cell, type Grid } from "../../model/grid.js";
import { cellOf } from "../../model/layout.js";
import { rowCount, valuesOf } from "../../model/table.js";
import { findIgnoredColumns } from "../../read/cut-off.js";
import { headerText, isAllNumbers, isNumeric } from "../../read/read-header.js";
import { fitsUnit } from "../../read/resemblance.js";
import { quote } from "../../text/wording.js";
import type { Report } from "../report.js";
import type { Rule } from "../rule.js";

export const valuePastLastColumn: Rule = {
  id: "value-past-last-column",
  severity: "warning",
  title: "Number past the last column",
  why: "It is a comment, and programs skip it. A separator inside a number, as in 1,250, pushes the values after it one column on.",
  example: ["**piles", "all", "id;load", "text;kN", "P1;1;250"],
  checkTable({ grid, block }, report) {
    if (isAllNumbers(block.table.columns)) return;
    if (block.table.transposed) checkLongerLine(grid, block, report);
    else if (!findIgnoredColumns(grid, block)) checkPastLastColumn(grid, block, report);
  },
};

/** A number directly after a row's last value is read as a comment, but is more likely a value that was pushed out. */
function checkPastLastColumn(grid: Grid, block: TableBlock, report: Report): void {
  const { columns, name } = block.table;
  const last = columns.at(-1);
  if (!last || block.broken) return;
  const at = (column: number, row: number): Cell => cellAt(grid, cellOf(block, column, row));
  const rows = rowCount(block.table);

  let holdsWords: boolean | undefined;
  const lastHoldsWords = (): boolean => {
    const whole = valuesOf(last).filter((_, row) => isBlank(at(columns.length, row)));
    return whole.length > 0 && !whole.some((value) => isNumeric(String(value)));
  };
  // What a split pushes out may be text or a dash too. It is told from a remark by what took its place.
  const isLastValue = (cell: Cell, row: number): boolean =>
    last.type === "text"
      ? isNumber(at(columns.length - 1, row)) && (holdsWords ??= lastHoldsWords())
      : fitsUnit(cell, last.unit);

  const top = cellOf(block, columns.length, 0);
  for (let row = 0; row < rows; row++) {
    if (widthAt(grid, top.row + row) <= top.column) continue;
    const place = cellOf(block, columns.length, row);
    const cell = cellAt(grid, place);
    // A formula beside a table is a side calculation.
    if (isBlank(cell) || formulaAt(grid, place)) continue;
    const split = (): string | undefined =>
      splitNumber(
        grid,
        Array.from({ length: columns.length + 1 }, (_, column) => at(column, row)),
        (column) => columns[column]?.type === "number",
      );
    if (!isNumber(cell) && !(isLastValue(cell, row) && split())) continue;
    report.addToRun(place, () => {
      const cure = splitCure(split()) ?? "Check that the row's values are under the right names.";
      return `${quote(headerText(cell))} is past the last column of ${quote(name)}, so it is not read. ${cure} A remark belongs one column further right.`;
    });
  }
  report.endRun();
}

/** In a transposed table nothing is pushed out: a split number makes its line longer than all the others. */
function checkLongerLine(grid: Grid, block: TableBlock, report: Report): void {
  const { columns } = block.table;
  const rows = rowCount(block.table);
  if (block.broken || rows < 2) return;
  const at = (column: number, row: number): Cell => cellAt(grid, cellOf(block, column, row));
  const [longer, ...asLong] = [...columns.entries()].filter(([column]) => !isBlank(at(column, rows - 1)));
  if (!longer || asLong.length > 0) return;
  const [column, { name, type }] = longer;
  // Lines of remarks below the values may well stop short.
  if (
    type !== "number" ||
    columns.every((other, index) => index === column || (index > column && other.type === "text"))
  )
    return;
  const values = Array.from({ length: rows }, (_, row) => at(column, row));
  const cure = splitCure(splitNumber(grid, values));
  if (cure)
    report.add(
      cellOf(block, column, rows - 1),
      `${quote(name)} has more values than any other line of its table. ${cure}`,
    );
}

function isNumber(cell: Cell): boolean {
  if (typeof cell === "string") return isNumeric(cell);
  return typeof cell === "number" || (typeof cell === "object" && cell.kind === "percent");
}

/** The first two neighbours in a text file that would be one number with a thousands comma between them. */
function splitNumber(
  grid: Grid,
  cells: readonly Cell[],
  mayStartAt: (index: number) => boolean = () => true,
): string | undefined {
  if (grid.typed) return undefined;
  return cells
    .map((cell, index) => `${cellText(cell).trim()},${cellText(cells[index + 1]).trimEnd()}`)
    .find((joined, index) => mayStartAt(index) && /^[+-]?[1-9]\d{0,2},\d{3}(?:\.\d+)?$/.test(joined));
}

function splitCure(split: string | undefined): string | undefined {
  return split && `If ${split} is one number that was split at its comma, type it without.`;
}
