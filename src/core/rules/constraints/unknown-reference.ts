import { boundOfKind } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { identityOf, referableValues } from "../../calculation/constraints/breaches.js";
import { cellOf, NAME } from "../../model/layout.js";
import { isGiven } from "../../templates/match.js";
import { MOST_SUGGESTIONS, nearest } from "../../text/nearest.js";
import { quote } from "../../text/wording.js";
import { rewrite, suggestion } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { cellIn, rowsWhere, shownWithUnit } from "./shared.js";

/** Finding the nearest among more would hold the pane up. */
const MOST_COMPARED = 2_000_000;

export const unknownReference: Rule = {
  id: "unknown-reference",
  severity: "error",
  title: "Value not in the table that it refers to",
  why: "A load on a pile that does not exist is left out of every sum, and nothing says so.",
  example: [
    "**piles",
    "all",
    "id",
    "text",
    "P1",
    "",
    "**loads",
    "all",
    "pile;F",
    "text;kN",
    "p1;5",
    "",
    ":pile.references;piles;id",
  ],
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ sheets, constraints }, reportOn) {
    for (const held of boundOfKind(constraints, "reference")) {
      const { sheet, block, index, column, constraint, targets, absence } = held;
      const [target] = targets;
      if (absence) {
        const home = sheets.find(({ grid }) => grid === constraint.grid);
        const isOwnLine =
          home && sheet.appliedSpecs?.get(block)?.own?.columns.get(column.name)?.constraints.includes(constraint);
        const message = `The values of ${quote(column.name)} cannot be checked. ${absence} Add it, or correct the line that refers to it.`;
        if (isOwnLine) reportOn(home).add({ row: constraint.row, column: 1 }, message);
        else if (column.values.some(isGiven)) reportOn(sheet).add(cellOf(block, index, NAME), message);
      }
      if (!target || targets.some((each) => each.column.expressions.size > 0)) continue;
      const question = `references ${targets.map(({ linear }) => `${linear.slope} ${linear.intercept}`).join()}`;
      const strangers = recall([column, ...targets.map((each) => each.column)], question, () => {
        const values = referableValues(column, targets);
        return rowsWhere(column, (value) => !values.has(identityOf(value)) && isGiven(value));
      });
      const known = referableValues(column, strangers.length > 0 ? targets : []);
      strangers.forEach((row, nth) => {
        const value = column.values[row];
        const isWorthIt = nth < MOST_SUGGESTIONS && nth * known.size < MOST_COMPARED;
        const near =
          typeof value === "string" && column.type === "text" && isWorthIt
            ? nearestId(value, [...known].map(String))
            : undefined;
        const cure = near === undefined ? "Correct it, or add it there." : `Did you mean ${quote(near)}?`;
        reportOn(sheet).add(
          cellIn(held, row),
          `${shownWithUnit(value, column)} is not in ${quote(target.column.name)} of ${quote(target.block.table.name)}. ${cure}`,
          near,
        );
      });
    }
  },
  fixes: (found) => [
    suggestion(
      `Enter ${found.problem.subject}`,
      rewrite(found, () => found.problem.subject),
    ),
  ],
};

/** P9 is no slip for P1, so the digits must be the same. */
function nearestId(text: string, known: readonly string[]): string | undefined {
  const digits = (id: string): string => id.replace(/\D|(?<!\d)0+/g, "");
  return nearest(
    text,
    known.filter((id) => digits(id) === digits(text)),
  );
}
