import { editsOf, type Edit, type Shift } from "../edits/plan.js";
import { simulateInSteps } from "../edits/simulate.js";
import { intersection, SHEET_ROWS, wholeRows, type Area } from "../model/address.js";
import type { Workbook } from "../model/workbook.js";
import { readSheetInSteps } from "../read/read-sheet.js";
import { templateIn } from "../settings/stored-template.js";
import { atOnce, stagesOf, type Pausable } from "../support/pausable.js";
import { matchTemplates } from "../templates/match.js";

/** The blocks and specs as some edits will leave them, for a second plan to build on. Its problems are not to be relied on. */
export function afterEdits(workbook: Workbook, edits: readonly Edit[]): Workbook {
  return atOnce(afterEditsInSteps(workbook, edits));
}

export function* afterEditsInSteps(workbook: Workbook, edits: readonly Edit[]): Pausable<Workbook> {
  if (edits.length === 0) return workbook;
  const known = new Map(workbook.sheets.map((sheet) => [sheet.grid, sheet]));
  const grids = yield* simulateInSteps([...known.keys()], editsOf(edits, "addSheet", "insert", "delete", "cell"));
  const sheets = yield* stagesOf([...grids.values()], function* (grid) {
    return known.get(grid) ?? (yield* readSheetInSteps(grid)).sheet;
  });
  return { ...workbook, sheets: matchTemplates(sheets, templateIn(workbook.stored)).sheets };
}

/** The parts that an area becomes when whole rows are inserted and deleted. */
export function afterRowShifts(area: Area, shifts: readonly Shift[]): Area[] {
  return shifts.reduce(
    (parts, { kind, area: { row, rows } }) =>
      parts.flatMap((part) => {
        const below = intersection(part, wholeRows(kind === "insert" ? row : row + rows, SHEET_ROWS));
        const moved =
          below &&
          intersection({ ...below, row: below.row + (kind === "insert" ? rows : -rows) }, wholeRows(0, SHEET_ROWS));
        return [intersection(part, wholeRows(0, row)), moved].filter((piece) => piece !== undefined);
      }),
    [area],
  );
}
