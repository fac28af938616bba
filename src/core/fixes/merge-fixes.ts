import { contentAt } from "../edits/content.js";
import { cellEdit, isFormula, type Edit } from "../edits/plan.js";
import { addressOf, intersection, positionsIn, type Area } from "../model/address.js";
import { blockAt, type Sheet } from "../model/blocks.js";
import { formatAt } from "../model/grid.js";
import { placeOf, tableArea, UNIT } from "../model/layout.js";
import { isCovered, mergeAt } from "../read/merges.js";
import { suggestion, type Remedies } from "./fix.js";

export const MERGE_REMEDIES: Remedies = {
  "merged-cells": ({ sheet, problem }) => {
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

/** Only units and values are repeated, and only within the table: a name twice would be a new fault. */
function fillEdits(sheet: Sheet, merge: Area): Edit[] {
  const { grid } = sheet;
  const [block, first] = [blockAt(sheet, merge.row), contentAt(grid, merge)];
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
