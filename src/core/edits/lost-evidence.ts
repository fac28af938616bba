import { placeName } from "../calculation/sites.js";
import { keyOf, positionsIn } from "../model/address.js";
import { tableBlocks, type Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { valueAt, valuesOf } from "../model/table.js";
import type { Workbook } from "../model/workbook.js";
import { DATE_ORDER, DECIMAL_MARK } from "../read/evidence.js";
import { readSheet } from "../read/read-sheet.js";
import { mapPairs } from "../support/map-pairs.js";
import { lostCells } from "./hazards.js";
import { editsOf, type Edit } from "./plan.js";
import { simulateSheet } from "./simulate.js";

const CONVENTIONS = [
  { key: "decimal", words: "decimal mark", evidence: DECIMAL_MARK },
  { key: "dateOrder", words: "order of day and month", evidence: DATE_ORDER },
] as const;

/**
 * Refuses to remove the last text that shows a sheet's decimal mark or date order while other text is read by it,
 * or would be once the rest agree.
 */
export function refuseLostEvidence(edits: readonly Edit[], workbook: Workbook): void {
  for (const [name, lost] of lostCells(edits, workbook)) {
    const sheet = workbook.sheets.find(({ grid }) => grid.name === name);
    for (const { key, words, evidence } of CONVENTIONS) {
      if (!sheet || lost.length === 0) continue;
      const isSettled = sheet[key] !== undefined && sheet[key] !== "both";
      const rules = isSettled ? evidence.rules : [evidence.doubt];
      const gone = new Set(lost.map(keyOf));
      const leaning = sheet.problems
        .flatMap(({ rule, area }) => (rules.includes(rule) ? [...positionsIn(area)] : []))
        .find((position) => {
          const cell = cellAt(sheet.grid, position);
          return typeof cell === "string" && !gone.has(keyOf(position)) && evidence.leansOnIt(cell);
        });
      if (!leaning) continue;
      const own = editsOf(edits, "cell", "insert", "delete").filter((edit) => edit.sheet === name);
      if (readSheet(simulateSheet(sheet.grid, own)).sheet[key] === sheet[key]) continue;
      const cell = placeName(name, leaning);
      const harm = isSettled
        ? `the last text that shows the ${words} by which ${cell} is read`
        : `the text that leaves the ${words} of ${cell} in doubt`;
      throw new StarTableError(`This removes ${harm}, so nothing was changed. Fix that cell first.`);
    }
  }
}

/** Refuses a new table at `row` whose text would settle the sheet's decimal mark or date order otherwise for older ones. */
export function refuseNewEvidence(edits: readonly Edit[], sheet: Sheet, row: number): void {
  const after = tableBlocks(readSheet(simulateSheet(sheet.grid, edits)).sheet).filter((block) => block.row !== row);
  mapPairs(tableBlocks(sheet), after, (block, { table }) =>
    mapPairs(block.table.columns, table.columns, (old, now, column) => {
      const changed = valuesOf(old).findIndex((value, index) => value !== valueAt(now, index));
      if (changed >= 0)
        throw new StarTableError(
          `Text in the new table would change how ${placeName(sheet.grid.name, cellOf(block, column, changed))} is read, so nothing was changed. Fix that cell first.`,
        );
    }),
  );
}
