import { contentAt } from "../../edits/content.js";
import { isFormula, cellEdit, type Edit } from "../../edits/plan.js";
import {
  contains,
  intersection,
  positionsIn,
  addressOf,
  cellCount,
  type Position,
  type Area,
} from "../../model/address.js";
import { tableBlocks, blockAt, type TableBlock, type Sheet } from "../../model/blocks.js";
import { cellAt, cellText, formatAt, type Grid } from "../../model/grid.js";
import { tableArea, UNIT, placeOf } from "../../model/layout.js";
import { findCutOff, findIgnoredColumns, findTransposedGap } from "../../read/cut-off.js";
import { mergeAt, isCovered, hiddenCells } from "../../read/merges.js";
import { quote } from "../../text/wording.js";
import { suggestion } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const mergedCells: Rule = {
  id: "merged-cells",
  severity: "warning",
  title: "Merged cells in a table",
  why: "A merge shows one value across its cells, but only the first cell holds it. pdtable reads the others as empty, or reads what is hidden there.",
  example: 'B5:B7 is merged, and shows "clay" beside three depths.',
  checkSheet({ sheet, visible }, report) {
    const { grid } = sheet;
    if (!grid.merges?.length) return;
    const costs = costsOfMerges(visible, tableBlocks(sheet));
    for (const merge of grid.merges) {
      const block = blockAt(sheet, merge.row);
      if (costs.has(merge) || (block?.kind === "table" && coversPartOf(merge, block)))
        report.add(merge, describe(grid, merge, costs.get(merge)));
    }
  },
  fixes: ({ sheet, problem }) => {
    const merge = mergeAt(sheet.grid, problem.area);
    if (!merge) return [];
    const unmerge: Edit = { kind: "unmerge", sheet: sheet.grid.name, area: merge };
    const filled = fillEdits(sheet, merge);
    return [
      ...(filled.length > 0 ? [suggestion("Unmerge and fill", [unmerge, ...filled])] : []),
      suggestion("Unmerge only", [unmerge]),
    ];
  },
};

/** The merges whose covered cells end a table too soon, with what that costs. */
function costsOfMerges(grid: Grid, blocks: readonly TableBlock[]): Map<Area | undefined, string> {
  const costs = new Map<Area | undefined, string>();
  const note = (blank: Position | undefined, cost: string): void => {
    if (blank && isCovered(grid, blank)) costs.set(mergeAt(grid, blank), cost);
  };
  for (const block of blocks) {
    const below = findCutOff(grid, block) && { row: block.row + block.rows, column: 0 };
    for (const blank of [below, findTransposedGap(grid, block)])
      note(blank, "which ends the table there, so the rows after it are not read");
    note(findIgnoredColumns(grid, block)?.gap, "which ends the table's columns, so those after it are not read");
  }
  return costs;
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

/** Only units and values are repeated, and only within the table: a name twice would be a new fault. */
function fillEdits(sheet: Sheet, merge: Area): Edit[] {
  const { grid } = sheet;
  const block = blockAt(sheet, merge.row);
  const first = contentAt(grid, merge);
  if (block?.kind !== "table" || first === "") return [];
  const { row, column } = placeOf(block, merge);
  const inTable = intersection(merge, tableArea(block));
  if (!inTable || row < UNIT || column < 0) return [];
  // A copy of the formula would shift its references, or come apart from it when one is edited.
  const reference = `=${addressOf({ row: merge.row, column: merge.column }).replace(/[A-Z]+|\d+/g, "$$$&")}`;
  const content = isFormula(first) ? { ...first, formula: reference } : first;
  return [...positionsIn(inTable)]
    .filter((cell) => isCovered(grid, cell))
    .map((cell) => cellEdit(grid.name, cell, { content, numberFormat: formatAt(grid, merge) }));
}
