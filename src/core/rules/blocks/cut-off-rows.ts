import { cellEdit } from "../../edits/plan.js";
import { area, positionsIn, addressOf } from "../../model/address.js";
import { cellAt, isBlank, formulaAt } from "../../model/grid.js";
import { findCutOff, findTransposedGap } from "../../read/cut-off.js";
import { isCovered } from "../../read/merges.js";
import { count, quote } from "../../text/wording.js";
import { suggestion, tableAt } from "../fix-kit.js";
import type { Fix, Rule, FixContext } from "../rule.js";
import { closeGap } from "./shared.js";

export const cutOffRows: Rule = {
  id: "cut-off-rows",
  severity: "warning",
  title: "Rows cut off",
  why: "A table ends at the first blank cell in column A. What follows is a comment, and programs skip it without a word.",
  example: ["**piles", "all", "id;depth", "text;m", "P1;12", ";14", "P3;16"],
  checkTable({ grid, block, isLaidOut }, report) {
    if (isLaidOut) return;
    const name = quote(block.table.name);
    const blank = { row: block.row + block.rows, column: 0 };
    const cutOff = findCutOff(grid, block);
    const gap = findTransposedGap(grid, block);
    // A merge has a warning of its own.
    if (cutOff && !isCovered(grid, blank)) {
      const { cause, cure } =
        cutOff.first === blank.row
          ? { cause: "blank cell", cure: "Fill it in" }
          : { cause: "blank row", cure: "Remove it" };
      const lost = `${count(cutOff.rows, "row")} that fit${cutOff.rows > 1 ? " it are" : "s it is"} not read`;
      report.add(blank, `The ${cause} at ${addressOf(blank)} ends table ${name}, so ${lost}. ${cure}.`);
    }
    if (gap && !isCovered(grid, gap))
      report.add(gap, `This blank column ends table ${name}, so the values to its right are not read. Close the gap.`);
  },
  fixes: rejoinRows,
};

function rejoinRows(found: FixContext): Fix[] {
  const { grid } = found.sheet;
  const { row, column } = found.problem.area;
  if (column > 0) return [suggestion("Close the gap", closeGap(found, tableAt(found, row), column))];
  const block = tableAt(found, row - 1);
  const cutOff = findCutOff(grid, block);
  const gap = cutOff ? cutOff.first - row : 0;
  if (!cutOff || Array.from({ length: gap }).some((_, offset) => !found.actions.isEmptyRow(grid, row + offset)))
    return [];
  const blanks = [...positionsIn(area(cutOff.first, 0, cutOff.rows))].filter((cell) => isBlank(cellAt(grid, cell)));
  const isName = block.table.transposed || block.table.columns.length === 0;
  if (blanks.some((cell) => formulaAt(grid, cell))) return [];
  const filled = blanks.map((cell) =>
    cellEdit(grid.name, { row: cell.row - gap, column: 0 }, { content: isName ? `column_${cell.row + 1}` : "-" }),
  );
  return [
    suggestion("Rejoin the rows", [...(gap > 0 ? [found.actions.deleteRows(grid.name, row, gap)] : []), ...filled]),
  ];
}
