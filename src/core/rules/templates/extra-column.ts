import { cellOf, NAME } from "../../model/layout.js";
import { columnNamed } from "../../model/table.js";
import { refOf } from "../../model/workbook.js";
import { MOST_SUGGESTIONS, didYouMean } from "../../text/nearest.js";
import { quote } from "../../text/wording.js";
import { titled, columnAt } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { heldTables, renameColumn } from "./shared.js";

export const extraColumn: Rule = {
  id: "extra-column",
  severity: "warning",
  title: "Column not in the template",
  why: "Programs will probably skip it. It may be a misspelt name.",
  example: [
    "**piles",
    "all",
    "id;depth",
    "text;m",
    "",
    "::piles.is_template",
    "",
    "**piles",
    "all",
    "id;depth;tilt",
    "text;m;deg",
    "P1;12;0",
  ],
  checkWorkbook({ sheets }, reportOn) {
    for (const { sheet, block, pattern, which } of heldTables(sheets)) {
      const absent = pattern.block.table.columns
        .map(({ name }) => name)
        .filter((name) => !columnNamed(block.table, name));
      let extras = 0;
      block.table.columns.forEach(({ name }, index) => {
        if (columnNamed(pattern.block.table, name)) return;
        const cure = didYouMean(name, extras++ < MOST_SUGGESTIONS ? absent : []) || " Delete it, or add it there.";
        reportOn(sheet).add(cellOf(block, index, NAME), `Column ${quote(name)} is not in ${which}.${cure}`);
      });
    }
  },
  fixes: (found) => {
    const { block, index, column } = columnAt(found.sheet, found.problem.area);
    const renames = renameColumn(found, block, index);
    return renames.length > 0
      ? renames
      : [
          titled(
            "Delete the column",
            found.actions.planDeleteColumn(found.workbook, {
              ...refOf(found.sheet, block),
              column: column.name,
              index,
            }),
          ),
        ];
  },
};
