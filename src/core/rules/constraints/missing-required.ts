import { boundOfKind } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { cellAt, isBlank } from "../../model/grid.js";
import { isMissingMarker } from "../../read/read-value.js";
import { groupBy } from "../../support/group-by.js";
import { isGiven } from "../../templates/match.js";
import { quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { cellIn, pilesHeldTo, reportRows, rowsWhere } from "./shared.js";

export const missingRequired: Rule = {
  id: "missing-required",
  severity: "error",
  title: "Required value is missing",
  why: "A template line says that every row needs this value, or that it is part of the table's key.",
  example: pilesHeldTo(":v.is_required", "m", "12", "-"),
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ constraints }, reportOn) {
    for (const [held] of groupBy(boundOfKind(constraints, "required"), ({ column }) => column).values()) {
      const { sheet, column, constraint } = held;
      // A cell that cannot be read, or must not be empty, has an error of its own.
      const isLeftOut = (row: number): boolean => {
        const cell = cellAt(sheet.grid, cellIn(held, row));
        return isBlank(cell) ? column.type === "text" : isMissingMarker(cell);
      };
      const why = constraint.property === "key" ? "is part of the table's key" : "is required";
      reportRows(
        reportOn(sheet),
        held,
        recall([column], "required", () => rowsWhere(column, (value, row) => !isGiven(value) && isLeftOut(row))),
        () => `${quote(column.name)} ${why}, but has no value here. Type one.`,
      );
    }
  },
};
