import { placeName } from "../calculation/sites.js";
import { keyOf, positionsIn } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { cellAt } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { DATE_ORDER, DECIMAL_MARK } from "../read/evidence.js";
import { readSheet } from "../read/read-sheet.js";
import { lostCells } from "./hazards.js";
import { editsOf, type Edit } from "./plan.js";
import { simulateSheet } from "./simulate.js";

const CONVENTIONS = [
  { key: "decimal", words: "decimal mark", evidence: DECIMAL_MARK },
  { key: "dateOrder", words: "order of day and month", evidence: DATE_ORDER },
] as const;

/** Refuses to remove the last text that shows a sheet's decimal mark or date order while other text is read by it. */
export function refuseLostEvidence(edits: readonly Edit[], workbook: Workbook): void {
  for (const [name, lost] of lostCells(edits, workbook)) {
    const sheet = workbook.sheets.find(({ grid }) => grid.name === name);
    for (const { key, words, evidence } of CONVENTIONS) {
      if (!sheet?.[key] || sheet[key] === "both" || lost.length === 0) continue;
      const gone = new Set(lost.map(keyOf));
      const leaning = sheet.problems
        .flatMap(({ rule, area }) => (evidence.rules.includes(rule) ? [...positionsIn(area)] : []))
        .find((position) => {
          const cell = cellAt(sheet.grid, position);
          return typeof cell === "string" && !gone.has(keyOf(position)) && evidence.leansOnIt(cell);
        });
      if (!leaning) continue;
      const own = editsOf(edits, "cell", "insert", "delete").filter((edit) => edit.sheet === name);
      if (readSheet(simulateSheet(sheet.grid, own)).sheet[key] !== sheet[key])
        throw new StarTableError(
          `This removes the last text that shows the ${words} by which ${placeName(name, leaning)} is read, so nothing was changed. Fix that cell first.`,
        );
    }
  }
}
