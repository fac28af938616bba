import { lineEdits } from "../../actions/place-rows.js";
import type { Edit } from "../../edits/plan.js";
import { cellOf, UNIT, NAME } from "../../model/layout.js";
import { isAllNumbers, isNumeric } from "../../read/read-header.js";
import { quote } from "../../text/wording.js";
import { suggestion, tableAt, textAt } from "../fix-kit.js";
import type { Fix, Rule, FixContext } from "../rule.js";
import { unitBelow } from "./shared.js";

export const forgottenHeader: Rule = {
  id: "forgotten-header",
  severity: "warning",
  title: "Header rows forgotten",
  why: "A table starts with four rows: name, destinations, column names, units. If one is left out, data is read as a header and lost.",
  example: ["**piles", "all", "depth;load", "12;900", "14;950"],
  checkTable({ block }, report) {
    const { name, columns } = block.table;
    if (isAllNumbers(columns))
      return report.add(
        cellOf(block, 0, NAME),
        `The column names and units of ${quote(name)} are all numbers. Add the missing header rows above the data.`,
      );
    // "1" is how some write a dimensionless unit.
    const index = columns.findIndex(({ unit }) => unit !== "1" && isNumeric(unit));
    const column = columns[index];
    if (column)
      report.add(
        cellOf(block, index, UNIT),
        `The unit of ${quote(column.name)} is the number ${column.unit}. Add the missing units before the values.`,
      );
  },
  fixes: addHeaderRows,
};

function addHeaderRows(found: FixContext): Fix[] {
  const { grid } = found.sheet;
  const { row, table } = tableAt(found, found.problem.area.row);
  if (table.transposed) return [];
  const add = (at: number, lines: string[][], shift = 0): Edit[] => [
    found.actions.insertRows(grid.name, at, lines.length),
    ...lineEdits(grid.name, at + shift, lines),
  ];
  const units = (from: number): string[] => table.columns.map((_, column) => unitBelow(grid, from, column));
  if (!isAllNumbers(table.columns)) return [suggestion("Insert a row of units", add(row + 3, [units(row + 3)]))];

  const second = table.columns.map((_, column) => textAt(found, { row: row + 1, column }).trim());
  const names = table.columns.map((_, column) => `column_${column + 1}`);
  const offer = (edits: Edit[]): Fix[] => [suggestion("Insert the header rows", edits)];
  if (second.every(isNumeric)) return offer(add(row + 1, [["all"], names, units(row + 1)]));
  const hasNames = second.every(Boolean) && second.join() !== "all";
  if (hasNames) return offer([...add(row + 2, [units(row + 2)], 1), ...add(row + 1, [["all"]])]);
  return offer(add(row + 2, [names, units(row + 2)]));
}
