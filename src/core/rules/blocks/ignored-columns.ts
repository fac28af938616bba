import { addressOf } from "../../model/address.js";
import { isBlank, cellAt } from "../../model/grid.js";
import { cellOf, tableArea, UNIT } from "../../model/layout.js";
import { findIgnoredColumns } from "../../read/cut-off.js";
import { isCovered } from "../../read/merges.js";
import { freeName } from "../../text/names.js";
import { list, quote } from "../../text/wording.js";
import { tableAt, suggestion, textAt, retype } from "../fix-kit.js";
import type { FixContext, Fix, Rule } from "../rule.js";
import { closeGap } from "./shared.js";

export const ignoredColumns: Rule = {
  id: "ignored-columns",
  severity: "warning",
  title: "Columns ignored",
  why: "The first blank name ends a table's columns. What lies beyond is a comment, and programs skip it without a word.",
  example: ["**piles", "all", "id;;depth", "text;;m", "P1;;12"],
  checkTable({ grid, block }, report) {
    const ignored = findIgnoredColumns(grid, block);
    // A merge has a warning of its own.
    if (!ignored || isCovered(grid, ignored.gap)) return;
    const { gap, names } = ignored;
    report.add(
      gap,
      names.length > 0
        ? `The blank name in ${addressOf(gap)} ends the table, so ${list(names.map(quote))} ${names.length > 1 ? "are" : "is"} not read. Close the gap, or name the column.`
        : "This column has a unit and values but no name, so it is not read. Type its name.",
    );
  },
  fixes: takeInColumns,
};

function takeInColumns(found: FixContext): Fix[] {
  const place = found.problem.area;
  const block = tableAt(found, place.row);
  const name = freeName(
    `column_${place.column + 1}`,
    block.table.columns.map((column) => column.name),
  );
  const hasUnit = !isBlank(cellAt(found.sheet.grid, cellOf(block, tableArea(block).columns, UNIT)));
  if (hasUnit) return [suggestion("Give the column a name", retype(found, place, name))];
  const edits = closeGap(found, block, place.column);
  // A remark in the gap would keep it open.
  const reachesName = edits.some(({ area }) => textAt(found, { row: place.row, column: area.column + area.columns }));
  return [suggestion("Close the gap", reachesName ? edits : [])];
}
