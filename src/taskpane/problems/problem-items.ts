import { addressOf } from "../../core/model/address.js";
import { blockAt, type Sheet } from "../../core/model/blocks.js";
import type { Problem, Severity } from "../../core/model/problem.js";
import { ruleOf } from "../../core/rules/all.js";
import { matcher } from "../common/SearchField.js";

export type ProblemItem =
  | { readonly key: string; readonly isHeading: true; readonly title: string; readonly sheet: string }
  | { readonly key: string; readonly isHeading?: false; readonly problem: Problem };

export interface ProblemFilter {
  readonly query: string;
  readonly hidden: readonly Severity[];
}

/** The problems that pass the filter, each table's under a heading. */
export function problemItems(sheets: readonly Sheet[], { query, hidden }: ProblemFilter): ProblemItem[] {
  const matches = matcher(query);
  const items: ProblemItem[] = [];
  for (const sheet of sheets) {
    const { name } = sheet.grid;
    let group: number | undefined;
    let [previous, twins] = ["", 0];
    for (const problem of sheet.problems) {
      const { area, rule, severity, message } = problem;
      const place = `${name}!${area.row},${area.column} ${rule}`;
      twins = place === previous ? twins + 1 : 0;
      previous = place;
      const { row, title } = groupOf(sheet, problem);
      if (
        hidden.includes(severity) ||
        !matches(() => `${addressOf(area)} ${name} ${title} ${ruleOf(problem).title} ${rule} ${message}`)
      )
        continue;
      if (row !== group) items.push({ key: `${place} heading`, isHeading: true, title, sheet: name });
      group = row;
      items.push({ key: `${place} ${twins}`, problem });
    }
  }
  return items;
}

/** A table that ends too early has its problem in the row below it. */
function groupOf(sheet: Sheet, { area }: Problem): { row: number; title: string } {
  const block = [blockAt(sheet, area.row), blockAt(sheet, area.row - 1)].find((near) => near?.kind === "table");
  return block
    ? { row: block.row, title: block.table.name || "Table without a name" }
    : { row: -1, title: "Outside tables" };
}
