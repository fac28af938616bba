import { boundOfKind } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { evaluatorOf } from "../../calculation/quantities/evaluate-term.js";
import { columnsIn, type Term } from "../../calculation/quantities/term.js";
import { list } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { reportRows, rowsWhere, shownWithUnit } from "./shared.js";

const PLACES = new Set(["sheet", "block", "column"]);

export const failedCheck: Rule = {
  id: "failed-check",
  severity: "error",
  title: "Check does not hold",
  why: "A template line states a condition that the table's values must meet together. Units are converted for it.",
  example: ["**cans", "all", "D;wall", "m;mm", "8;60", "", "::cans.check;D / wall <= 120;Too slender"],
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ sheets, constraints }, reportOn) {
    for (const { sheet, block, term, source, message, constraint } of boundOfKind(constraints, "check")) {
      const holds = evaluatorOf(term);
      const describe = (row: number): string => {
        const values = [...new Set(valuesIn(term, row))];
        return `${message && `${message.replace(/\.$/, "")}: `}${source} does not hold${values.length > 0 ? `, with ${list(values, "and", 8)}` : ""}.`;
      };
      const ofRow = columnsIn(term).find(({ row }) => row === "own" || row === "previous");
      if (ofRow) {
        const columns = [ofRow, ...columnsIn(term)].map(({ column }) => column);
        // The term has the factors between its units, which a policy may change.
        const question = JSON.stringify(term, (key, part: unknown) => (PLACES.has(key) ? undefined : part));
        const rows = recall(columns, question, () => rowsWhere(ofRow.column, (_, row) => holds(row) === 0));
        reportRows(reportOn(sheet), ofRow, rows, describe);
      } else if (holds(0) === 0) {
        const isOwnLine = sheet.appliedSpecs?.get(block)?.own?.constraints.includes(constraint);
        const home = isOwnLine ? sheets.find(({ grid }) => grid === constraint.grid) : undefined;
        reportOn(home ?? sheet).add(
          home ? { row: constraint.row, column: 1 } : { row: block.row, column: 0 },
          describe(0),
        );
      }
    }
  },
};

/** Such as `wall = 60 mm` and `max(cans.top) = 150 m`. */
function valuesIn(term: Term, row: number): string[] {
  if (term.kind === "constant") return [];
  if (term.kind === "convert") return valuesIn(term.operand, row);
  if (term.kind === "column") {
    const value = term.column.values[{ own: row, previous: row - 1, only: 0, all: 0 }[term.row]];
    return [
      `${term.row === "previous" ? `previous(${term.label})` : term.label} = ${Number.isNaN(value) ? "-" : shownWithUnit(value, term.column)}`,
    ];
  }
  const [first] = term.args;
  if (first?.kind !== "column" || first.row !== "all") return term.args.flatMap((each) => valuesIn(each, row));
  const unit = term.name === "count" ? "-" : first.column.unit;
  return [`${term.name}(${first.label}) = ${shownWithUnit(evaluatorOf(term)(row), { type: "number", unit })}`];
}
