import { area, positionsIn } from "../../model/address.js";
import { blockAt } from "../../model/blocks.js";
import { isBlank, cellAt, isBlankRow, formulaAt, rowAt } from "../../model/grid.js";
import { cellOf, UNIT, placeOf } from "../../model/layout.js";
import { rowCount } from "../../model/table.js";
import { inferUnit } from "../../read/infer-unit.js";
import { markerKind } from "../../read/markers.js";
import { endsBeforeUnits } from "../../read/read-header.js";
import { quote } from "../../text/wording.js";
import { tableAt, suggestion, retype } from "../fix-kit.js";
import type { FixContext, Fix, Rule } from "../rule.js";
import { unitBelow } from "./shared.js";

export const missingUnit: Rule = {
  id: "missing-unit",
  severity: "error",
  title: "Column without a unit",
  why: 'The unit says how a column is read: "text", "datetime", "onoff", "-" for a plain number, or the unit of a number.',
  example: ["**piles", "all", "id;depth", "text;", "P1;12"],
  checkTable({ grid, block, isLaidOut }, report) {
    const { name, columns } = block.table;
    if (endsBeforeUnits(block)) {
      const message = isBlankRow(rowAt(grid, block.row + 3))
        ? `Table ${quote(name)} ends before its units. Type a unit under each column name.`
        : `Column ${quote(columns[0]?.name ?? "")} has no unit, which ends table ${quote(name)} here. Type its unit.`;
      return report.add({ row: block.row + 3, column: 0 }, message);
    }
    const cure = isLaidOut ? "Give one, or" : "Type one, or text, datetime, onoff, or";
    columns.forEach((column, index) => {
      if (column.unit === "")
        report.add(
          cellOf(block, index, UNIT),
          `Column ${quote(column.name)} has no unit. ${cure} - for a plain number.`,
        );
    });
  },
  fixes: addUnits,
};

function addUnits(found: FixContext): Fix[] {
  const { grid } = found.sheet;
  const place = found.problem.area;
  const above = blockAt(found.sheet, place.row - 1);
  if (above?.kind === "table" && endsBeforeUnits(above) && place.column === 0) {
    const blanks = [...positionsIn(area(place.row, 0, 1, above.table.columns.length))].filter((cell) =>
      isBlank(cellAt(grid, cell)),
    );
    const edits =
      markerKind(cellAt(grid, place)) || formulaAt(grid, place)
        ? []
        : blanks.flatMap((cell) => retype(found, cell, unitBelow(grid, place.row + 1, cell.column)));
    return [suggestion("Enter units that fit the values", edits)];
  }
  const block = tableAt(found, place.row);
  const { column } = placeOf(block, place);
  const unit = inferUnit(
    Array.from({ length: rowCount(block.table) }, (_, row) => cellAt(grid, cellOf(block, column, row))),
  );
  return [suggestion(unit === "-" ? "Enter - for a plain number" : `Enter ${unit}`, retype(found, place, unit))];
}
