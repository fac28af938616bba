import { addressOf, cellCount, contains, intersection, type Area } from "../model/address.js";
import { blockAt, type Sheet, type TableBlock } from "../model/blocks.js";
import { cellAt, cellText, type Grid } from "../model/grid.js";
import { tableArea } from "../model/layout.js";
import type { Problem } from "../model/problem.js";
import { hiddenCells, isCovered, mergeAt } from "../read/merges.js";
import { quote } from "../text/wording.js";
import type { RuleId } from "./catalog.js";
import { byCell, problemAt } from "./report.js";

/** What a covered cell would otherwise be blamed for, and what that costs. */
const SYMPTOMS: Partial<Record<RuleId, string>> = {
  "cut-off-rows": "which ends the table there, so the rows after it are not read",
  "ignored-columns": "which ends the table's columns, so those after it are not read",
};

/** A sheet's problems, with a warning for each merge in a table in place of the problems that the merge causes. */
export function withMergedCells(sheet: Sheet): readonly Problem[] {
  const { grid } = sheet;
  if (!grid.merges?.length) return sheet.problems;
  const costs = new Map<Area | undefined, string>();
  const others = sheet.problems.filter(({ rule, area }) => {
    const cost = SYMPTOMS[rule];
    if (!cost || !isCovered(grid, area)) return true;
    costs.set(mergeAt(grid, area), cost);
    return false;
  });
  const warnings = grid.merges.flatMap((merge) => {
    const block = blockAt(sheet, merge.row);
    const matters = costs.has(merge) || (block?.kind === "table" && coversPartOf(merge, block));
    return matters ? problemAt(grid, "merged-cells", merge, describe(grid, merge, costs.get(merge))) : [];
  });
  return [...others, ...warnings].sort(byCell);
}

/** A name or destination that is merged across the table's width covers nothing that is read. */
function coversPartOf(merge: Area, block: TableBlock): boolean {
  const whole = tableArea(block);
  const body = { ...whole, row: whole.row + 2, rows: whole.rows - 2 };
  const shared = intersection(merge, body);
  return shared !== undefined && cellCount(shared) > (contains(body, merge) ? 1 : 0);
}

function describe(grid: Grid, merge: Area, cost: string | undefined): string {
  const [hidden] = hiddenCells(grid, merge);
  const rest = cellCount(merge) === 2 ? "The other cell is" : "The other cells are";
  const unused = hidden
    ? ` The ${quote(cellText(cellAt(grid, hidden)))} that is hidden in ${addressOf(hidden)} is not used.`
    : "";
  const first = addressOf({ row: merge.row, column: merge.column });
  return `These cells are merged, and only ${first} holds what it shows. ${rest} read as empty${cost ? `, ${cost}` : ""}.${unused} Unmerge them, and fill in each.`;
}
