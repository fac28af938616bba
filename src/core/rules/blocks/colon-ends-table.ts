import { positionsIn } from "../../model/address.js";
import { cellAt } from "../../model/grid.js";
import { endsTable, endsInColon } from "../../read/markers.js";
import { isAllNumbers } from "../../read/read-header.js";
import { quote } from "../../text/wording.js";
import { suggestion, textAt, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const colonEndsTable: Rule = {
  id: "colon-ends-table",
  severity: "warning",
  title: "First cell ends in a colon",
  why: "By the standard this row is data. pdtable takes it for metadata and ends the table there.",
  example: ["**piles", "all", "id;depth", "text;m", "North:;12"],
  checkTable({ grid, block }, report) {
    if (isAllNumbers(block.table.columns)) return;
    for (let row = block.row + 1; row < block.row + block.rows; row++) {
      const first = cellAt(grid, { row, column: 0 });
      if (endsInColon(first))
        report.addToRun({ row, column: 0 }, () => `pdtable ends the table at ${quote(first)}. Remove the colon.`);
    }
  },
  fixes: (found) => [
    suggestion(
      "Remove the colon",
      [...positionsIn(found.problem.area)].flatMap((cell) => {
        const text = textAt(found, cell).trimEnd().slice(0, -1);
        return endsTable(text) ? [] : retype(found, cell, text);
      }),
    ),
  ],
};
