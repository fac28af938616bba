import { boundOfKind } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { repeatsIn } from "../../calculation/constraints/breaches.js";
import { addressOf } from "../../model/address.js";
import { groupBy } from "../../support/group-by.js";
import { quote, list } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { cellIn, pilesHeldTo, shownWithUnit } from "./shared.js";

export const repeatedValue: Rule = {
  id: "repeated-value",
  severity: "error",
  title: "Repeated value or key",
  why: "A look-up finds only the first of two rows with one id, and a sum counts both.",
  example: pilesHeldTo(":v.is_unique", "text", "A", "A"),
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ constraints }, reportOn) {
    for (const ofTable of groupBy(boundOfKind(constraints, "unique"), ({ block }) => block).values())
      for (const [{ sheet, columns }] of groupBy(ofTable, (held) =>
        held.columns.map(({ index }) => index).join(),
      ).values()) {
        const [lead, other] = columns;
        if (!lead) continue;
        const names = list(columns.map(({ column }) => quote(column.name)));
        const key = columns.map(({ column }) => column);
        for (const { row, first } of recall(key, `unique ${key.length}`, () => repeatsIn(key))) {
          const values = list(columns.map(({ column }) => shownWithUnit(column.values[row], column)));
          reportOn(sheet).add(
            cellIn(lead, row),
            `${values} ${other ? "are" : "is"} already in ${other ? "the row of " : ""}${addressOf(cellIn(lead, first))}, but ${names} must be unique${other ? " together" : ""}. Change one of them.`,
          );
        }
      }
  },
};
