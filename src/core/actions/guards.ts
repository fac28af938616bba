import type { Bound } from "../calculation/constraints/bind.js";
import type { DecimalRule, Validation } from "../edits/looks.js";
import { isLimit, LIMIT_WORDS, type Constraint } from "../model/constraint.js";
import { serialFromDateTime, shortDate, type DateSystem } from "../model/date-time.js";
import { columnArea } from "../model/layout.js";
import type { Column } from "../model/table.js";
import { addressLike, ALL_FIXED, sheetPrefix } from "../syntax/references.js";

/** A column's limits or reference as a rule of Excel's own, and what it takes in words. */
export interface Guard {
  readonly rule: Validation["rule"];
  readonly takes: string;
}

export function isGuarded(constraint: Constraint): boolean {
  return isLimit(constraint) || constraint.property === "references";
}

/** Excel has one rule a cell, so a reference comes before limits. */
export function guardFor(column: Column, constraints: readonly Bound[], dateSystem: DateSystem): Guard | undefined {
  const own = constraints.filter((each) => "column" in each && each.column === column);
  return referenceGuard(own) ?? limitGuard(column, own, dateSystem);
}

function referenceGuard(constraints: readonly Bound[]): Guard | undefined {
  const [target, other] = constraints.flatMap((each) => (each.kind === "reference" ? each.targets : []));
  if (!target || other || !target.linear.isIdentity || target.column.values.length === 0) return undefined;
  const { sheet, block, index, column } = target;
  const values = columnArea(block, index, 0);
  // With the empty cell after the last value, Excel grows the list when a row goes in at the end.
  const area = block.table.transposed
    ? { ...values, columns: values.columns + 1 }
    : { ...values, rows: values.rows + 1 };
  const source = `=${sheetPrefix(sheet.grid.name)}${addressLike({ fixed: ALL_FIXED, form: "range" }, area)}`;
  return {
    rule: { list: { source, inCellDropDown: true } },
    takes: `a value of ${column.name} in ${block.table.name}`,
  };
}

/** A date is a number to Excel, and a rule on that number reads back alike in every region. */
function limitGuard({ type, unit }: Column, constraints: readonly Bound[], dateSystem: DateSystem): Guard | undefined {
  const limits = constraints.flatMap((each) => {
    if (each.kind !== "limit") return [];
    const [bound, text] =
      typeof each.bound === "number"
        ? [each.bound, String(each.bound)]
        : [serialFromDateTime(each.bound, dateSystem), shortDate(each.bound)];
    return bound === undefined ? [] : { bound, text, property: each.limit.property };
  });
  const [least] = limits.filter(({ property }) => property.endsWith("minimum")).sort((a, b) => b.bound - a.bound);
  const [most] = limits.filter(({ property }) => property.endsWith("maximum")).sort((a, b) => a.bound - b.bound);
  const guard = (decimal: DecimalRule, words: string): Guard => ({
    rule: { decimal },
    takes: unit === "-" || type === "datetime" ? words : `${words} ${unit}`,
  });
  if (least && most && least.bound <= most.bound)
    return guard({ operator: "Between", formula1: least.bound, formula2: most.bound }, `${least.text} to ${most.text}`);
  const only = least ?? most;
  return (
    only &&
    guard({ operator: OPERATORS[only.property], formula1: only.bound }, `${LIMIT_WORDS[only.property]} ${only.text}`)
  );
}

const OPERATORS = {
  minimum: "GreaterThanOrEqualTo",
  maximum: "LessThanOrEqualTo",
  exclusive_minimum: "GreaterThan",
  exclusive_maximum: "LessThan",
} as const;
