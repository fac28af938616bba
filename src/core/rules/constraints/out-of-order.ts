import { boundOfKind } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { rowsOutOfOrder } from "../../calculation/constraints/breaches.js";
import { ORDER_WORDS } from "../../model/constraint.js";
import { quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { pilesHeldTo, reportRows, shownWithUnit } from "./shared.js";

export const outOfOrder: Rule = {
  id: "out-of-order",
  severity: "error",
  title: "Value out of order",
  why: "Interpolation and a look-up of the nearest value give wrong results, and no error, in a column that is not in order.",
  example: pilesHeldTo(":v.order;increasing", "m", "1", "20", "3", "4"),
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ constraints }, reportOn) {
    for (const held of boundOfKind(constraints, "order")) {
      const { sheet, column, order } = held;
      reportRows(
        reportOn(sheet),
        held,
        recall([column], order, () => rowsOutOfOrder(column, order)),
        (row) =>
          `${shownWithUnit(column.values[row], column)} is out of order: ${quote(column.name)} must ${ORDER_WORDS[order]} from row to row. Correct it, or sort the table.`,
      );
    }
  },
};
