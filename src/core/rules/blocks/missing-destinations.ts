import { lineEdits } from "../../actions/place-rows.js";
import { isBlank } from "../../model/grid.js";
import { touchesEvidence } from "../../read/evidence.js";
import { endsTable } from "../../read/markers.js";
import { looksLikeName, looksLikeUnit } from "../../read/resemblance.js";
import { quote } from "../../text/wording.js";
import { suggestion, retype, tableAt } from "../fix-kit.js";
import type { Fix, Rule, FixContext } from "../rule.js";
import { rowsFrom } from "./shared.js";

export const missingDestinations: Rule = {
  id: "missing-destinations",
  severity: "error",
  title: "Table without destinations",
  why: 'The cell under a table\'s name says what the table applies to, or "all". Without it the table ends at its first row.',
  example: ["**piles", "", "depth", "m", "12"],
  checkTable({ block: { row, rows, table }, isLaidOut }, report) {
    // The reader gives no columns to a table whose names stand where its destinations should.
    const lacksRow = rows > 3 && table.columns.length === 0;
    if (table.destinations.length > 0 && !lacksRow) return;
    const inCells = lacksRow ? "Insert a row here, with all in it" : "Type all here";
    report.add(
      { row: row + 1, column: 0 },
      `Table ${quote(table.name)} has no destinations. ${isLaidOut ? "Give it all" : inCells}, or what the table applies to.`,
    );
  },
  fixes: addDestinations,
  hasSafeFix: true,
};

function addDestinations(found: FixContext): Fix[] {
  const { grid } = found.sheet;
  const { row } = found.problem.area;
  if (!isBlank(grid.rows[row]?.[0]))
    return [
      suggestion("Insert a row with all", [
        found.actions.insertRows(grid.name, row, 1),
        ...lineEdits(grid.name, row, [["all"]]),
      ]),
    ];
  // Filling the cell joins the rows below to the table, which is only safe if they are its header,
  // and have no say in how the sheet's numbers and dates are read.
  const isNeutral = !rowsFrom(grid, row + 1).some((cells) => cells?.some(touchesEvidence));
  const name = grid.rows[row + 1]?.[0];
  const unit = tableAt(found, row - 1).table.transposed ? grid.rows[row + 1]?.[1] : grid.rows[row + 2]?.[0];
  return [
    {
      title: "Enter all",
      edits: retype(found, found.problem.area, "all"),
      safe: endsTable(name ?? "") || (looksLikeName(name) && looksLikeUnit(unit) && isNeutral),
    },
  ];
}
