import { calculationOf } from "../../calculation/calculation.js";
import { boundOfKind, bindConstraints } from "../../calculation/constraints/bind.js";
import { recall } from "../../calculation/constraints/recall.js";
import { rowsPastLimit } from "../../calculation/constraints/breaches.js";
import { cellCount } from "../../model/address.js";
import { LIMIT_WORDS } from "../../model/constraint.js";
import { quote } from "../../text/wording.js";
import { unitSlipsOf } from "../../units/slips.js";
import { columnAt, rewrite, suggestion } from "../fix-kit.js";
import type { Rule, Fix, FixContext } from "../rule.js";
import { pilesHeldTo, reportRows, shownWithUnit } from "./shared.js";

const DATE_WORDS = {
  minimum: "on or after",
  maximum: "on or before",
  exclusive_minimum: "after",
  exclusive_maximum: "before",
};

export const outOfRange: Rule = {
  id: "out-of-range",
  severity: "error",
  title: "Value past a limit",
  why: "A template line gives the least or the most that the column may hold, in any unit.",
  example: pilesHeldTo(":v.maximum;150", "mm", "80", "800"),
  losesNothing: true,
  isOfConstraint: true,
  checkWorkbook({ constraints }, reportOn) {
    for (const held of boundOfKind(constraints, "limit")) {
      const { column, limit, bound } = held;
      const words = (column.type === "datetime" ? DATE_WORDS : LIMIT_WORDS)[limit.property];
      const wanted = shownWithUnit(limit.value, { type: column.type, unit: limit.unit });
      reportRows(
        reportOn(held.sheet),
        held,
        recall([column], `${limit.property} ${bound}`, () => rowsPastLimit(column, limit.property, bound)),
        (row) =>
          `${shownWithUnit(column.values[row], column)} is out of range: ${quote(column.name)} must be ${words} ${wanted}. Correct the value.`,
      );
    }
  },
  fixes: readInOtherUnit,
};

/** Offers the one other unit in which the values would be within all of the column's limits. */
function readInOtherUnit(found: FixContext): Fix[] {
  const { column } = columnAt(found.sheet, found.problem.area);
  if (column.type !== "number") return [];
  const { units } = calculationOf(found.workbook).declared;
  const limits = boundOfKind(bindConstraints(found.workbook.sheets, units), "limit").filter(
    (held) => held.column === column,
  );
  const usual = column.values.filter((value) => value !== 0 && isWithin(value));
  function isWithin(value: number): boolean {
    const alone = { ...column, type: "number" as const, values: Float64Array.of(value) };
    return limits.every(({ limit, bound }) => rowsPastLimit(alone, limit.property, bound).length === 0);
  }
  // With a limit on one side only, anything small enough would pass.
  const isLikely = (value: number): boolean =>
    usual.some((other) => value / other > 0.2 && value / other < 5) || (usual.length === 0 && limits.length > 1);
  return unitSlipsOf(column.unit, units)
    .map(({ unit, factor }) =>
      suggestion(
        `Read it in ${unit}, and convert it`,
        rewrite(found, ({ value }) => {
          const converted = Number((Number(value) * factor).toPrecision(15));
          return isWithin(converted) && isLikely(converted) ? converted : undefined;
        }),
      ),
    )
    .filter(({ edits }) => edits.length === cellCount(found.problem.area))
    .slice(0, 1);
}
