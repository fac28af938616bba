import type { TableBlock } from "../../model/blocks.js";
import { cellOf } from "../../model/layout.js";
import { rowCount } from "../../model/table.js";
import { quote, count } from "../../text/wording.js";
import type { Report } from "../report.js";
import type { Rule } from "../rule.js";

export const unevenColumns: Rule = {
  id: "uneven-columns",
  severity: "error",
  title: "Columns of different lengths",
  why: "There is no telling which rows the values of the shorter column belong to.",
  example: "One column of a JSON table has three values, and the next has two.",
};

export function checkLengths(
  columns: readonly { name: string; values: readonly unknown[] }[],
  block: TableBlock,
  report: Report,
): void {
  const length = rowCount(block.table);
  columns.forEach(({ name, values }, column) => {
    if (values.length < length)
      report.add(
        cellOf(block, column, values.length),
        `Column ${quote(name)} has ${count(values.length, "value")}, but another has ${length}. Add null for each that is missing.`,
      );
  });
}
