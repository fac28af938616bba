import { calculationOf } from "../../calculation/calculation.js";
import { boundOfKind, bindConstraints } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { isGiven } from "../../templates/match.js";
import { quote } from "../../text/wording.js";
import { columnAt, rewrite, suggestion } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { cellIn, pilesHeldTo, rowsWhere } from "./shared.js";

export const patternMismatch: Rule = {
  id: "pattern-mismatch",
  severity: "error",
  title: "Text does not fit its pattern",
  why: "A template line gives the form that the whole text must have, as a regular expression.",
  example: pilesHeldTo(":v.pattern;[A-Z]\\d\\d", "text", "A07", "a08"),
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ constraints }, reportOn) {
    for (const held of boundOfKind(constraints, "pattern")) {
      const { sheet, column, source, matches } = held;
      const misfits = (): number[] => rowsWhere(column, (value) => isGiven(value) && !matches(String(value)));
      for (const row of recall([column], `pattern ${source}`, misfits))
        reportOn(sheet).add(
          cellIn(held, row),
          `${quote(String(column.values[row]))} does not fit the pattern ${quote(source)} of ${quote(column.name)}. Correct it.`,
        );
    }
  },
  fixes(found) {
    const { column } = columnAt(found.sheet, found.problem.area);
    const constraints = bindConstraints(found.workbook.sheets, calculationOf(found.workbook).declared.units);
    const patterns = boundOfKind(constraints, "pattern").filter((held) => held.column === column);
    const respell = (text: string): string | undefined =>
      [text.trim(), text.replace(/\s/g, "")]
        .flatMap((each) => [each, each.toUpperCase(), each.toLowerCase()])
        .find((each) => patterns.every(({ matches }) => matches(each)));
    return [
      suggestion(
        "Change its spaces and letter case to fit",
        rewrite(found, ({ value }) => respell(String(value))),
      ),
    ];
  },
};
