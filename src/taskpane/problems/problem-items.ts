import { addressOf } from "../../core/model/address.js";
import { blockAt, type Sheet } from "../../core/model/blocks.js";
import type { Problem, Severity } from "../../core/model/problem.js";
import { ruleOf } from "../../core/rules/all.js";
import { groupBy } from "../../core/support/group-by.js";
import { matcher } from "../common/SearchField.js";
import { sharedCauseOf, SMALLEST_GROUP } from "./problem-groups.js";

interface HeadingItem {
  readonly key: string;
  readonly isHeading: true;
  readonly title: string;
  readonly sheet?: string;
}

interface LineItem {
  readonly key: string;
  readonly isHeading?: false;
  readonly problem: Problem;
  /** The line stands for all of these, of which `problem` is the first. */
  readonly group?: ProblemGroup;
  /** Its table's name, where it is listed under a group and not under that table. */
  readonly within?: string;
}

export interface ProblemGroup {
  readonly cause: string;
  readonly members: readonly Problem[];
  readonly isOpen: boolean;
}

export type ProblemItem = HeadingItem | LineItem;

export interface ProblemFilter {
  readonly query: string;
  readonly hidden: readonly Severity[];
  /** The causes of the groups whose members are listed. */
  readonly opened: readonly string[];
}

interface Listed {
  readonly key: string;
  readonly problem: Problem;
  readonly table: { readonly row: number; readonly title: string };
}

/** The problems that pass the filter: first the groups that share a cause, then each table's under a heading. */
export function problemItems(sheets: readonly Sheet[], filter: ProblemFilter): ProblemItem[] {
  const listed = sheets.flatMap((sheet) => passing(sheet, filter));
  const items: ProblemItem[] = [];
  const grouped = new Set<string | undefined>();
  for (const [cause, alike] of groupBy(listed, ({ problem }) => sharedCauseOf(problem))) {
    if (cause === undefined || alike.length < SMALLEST_GROUP) continue;
    if (grouped.size === 0) items.push({ key: "groups", isHeading: true, title: "Likely of one cause" });
    grouped.add(cause);
    const group = { cause, members: alike.map(({ problem }) => problem), isOpen: filter.opened.includes(cause) };
    items.push({ key: `group ${cause}`, problem: alike[0].problem, group });
    if (group.isOpen) for (const { key, problem, table } of alike) items.push({ key, problem, within: table.title });
  }
  let above: Listed | undefined;
  for (const line of listed) {
    const { key, problem, table } = line;
    if (grouped.has(sharedCauseOf(problem))) continue;
    if (table.row !== above?.table.row || table.title !== above.table.title || problem.sheet !== above.problem.sheet)
      items.push({ key: `${key} heading`, isHeading: true, title: table.title, sheet: problem.sheet });
    items.push({ key, problem });
    above = line;
  }
  return items;
}

function passing(sheet: Sheet, { query, hidden }: ProblemFilter): Listed[] {
  const matches = matcher(query);
  const { name } = sheet.grid;
  const listed: Listed[] = [];
  let [previous, twins] = ["", 0];
  for (const problem of sheet.problems) {
    const { area, rule, severity, message } = problem;
    const place = `${name}!${area.row},${area.column} ${rule}`;
    twins = place === previous ? twins + 1 : 0;
    previous = place;
    const table = tableOf(sheet, problem);
    const words = (): string => `${addressOf(area)} ${name} ${table.title} ${ruleOf(problem).title} ${rule} ${message}`;
    if (!hidden.includes(severity) && matches(words)) listed.push({ key: `${place} ${twins}`, problem, table });
  }
  return listed;
}

/** A table that ends too early has its problem in the row below it. */
function tableOf(sheet: Sheet, { area }: Problem): Listed["table"] {
  const block = [blockAt(sheet, area.row, area.column), blockAt(sheet, area.row - 1, area.column)].find(
    (near) => near?.kind === "table",
  );
  return block
    ? { row: block.row, title: block.table.name || "Table without a name" }
    : { row: -1, title: "Outside tables" };
}
