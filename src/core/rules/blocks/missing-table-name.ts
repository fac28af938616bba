import { tableMarker } from "../../read/markers.js";
import { freeName } from "../../text/names.js";
import { suggestion, tableAt, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const missingTableName: Rule = {
  id: "missing-table-name",
  severity: "error",
  title: "Table without a name",
  why: "Programs find a table by its name, so one without is lost to them.",
  example: ["**", "all", "depth", "m", "12"],
  checkTable({ block, isLaidOut }, report) {
    if (block.table.name.trim() === "")
      report.add(
        { row: block.row, column: 0 },
        `This table has no name. ${isLaidOut ? "Give it one." : "Type one after the **."}`,
      );
  },
  fixes: (found) => {
    const name = freeName("new_table", found.actions.tableNames(found.workbook));
    return [
      suggestion(
        `Name it ${name}`,
        retype(found, found.problem.area, tableMarker({ ...tableAt(found, found.problem.area.row).table, name })),
      ),
    ];
  },
};
