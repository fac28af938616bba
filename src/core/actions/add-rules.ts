import type { Looks } from "../edits/looks.js";
import type { Edit, Plan } from "../edits/plan.js";
import { wholeRows } from "../model/address.js";
import type { Demand } from "../model/constraint.js";
import type { Cell } from "../model/grid.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { requireColumn } from "../operations/columns.js";
import { count, quote } from "../text/wording.js";
import { withDropDowns } from "./drop-downs.js";
import { addLines, markerFor } from "./template-lines.js";

/** A constraint that is yet to be written as a template line. */
export interface NewRule {
  /** Undefined for a rule on the table. */
  readonly column?: string;
  readonly property: Demand["property"];
  /** The line's cells from B on. */
  readonly cells: readonly Cell[];
}

export function ruleEdits(workbook: Workbook, ref: TableRef, rules: readonly NewRule[]): Edit[] {
  const { sheet, block } = findTable(workbook, ref);
  const lines = rules.map(({ column, property, cells }) => {
    const subject = { block, column: column === undefined ? undefined : requireColumn(block.table, column) };
    return { sheet, block, cells: [markerFor(subject, property), ...cells] };
  });
  return addLines(workbook, lines);
}

/** Writes the lines below the table. Limits and references become Excel's own validation too. */
export function planAddRules(workbook: Workbook, looks: Looks, ref: TableRef, rules: readonly NewRule[]): Plan {
  const { block } = findTable(workbook, ref);
  const plan = {
    label: `add ${count(rules.length, "rule")} to ${quote(ref.name)}`,
    edits: ruleEdits(workbook, ref, rules),
  };
  return withDropDowns(workbook, looks, plan, [{ sheet: ref.sheet, area: wholeRows(block.row, block.rows) }]);
}
