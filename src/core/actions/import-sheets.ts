import type { Plan } from "../edits/plan.js";
import { area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import type { Workbook } from "../model/workbook.js";
import { flatMapOf, type Pausable } from "../support/pausable.js";
import { count, quote } from "../text/wording.js";
import { layOutSheets } from "../write/document-rows.js";
import { freeSheetName, sheetNames } from "./names.js";
import { newSheetEdits } from "./new-sheet.js";

/** Puts each sheet of some files on a new one. Values come as they were read, and what could not be read as it was typed. */
export function* planImport(workbook: Workbook, sheets: readonly Sheet[]): Pausable<Plan> {
  const taken = sheetNames(workbook);
  const added: string[] = [];
  const laid = yield* layOutSheets(sheets, workbook.dateSystem, { keepUnread: true });
  const edits = yield* flatMapOf(
    laid.filter(({ rows }) => rows.length > 0),
    ({ source: { grid }, rows }) => {
      const name = freeSheetName(grid.name || (grid.file ?? "").replace(/\.\w+$/, ""), [...taken, ...added]);
      added.push(name);
      // A formula that was saved without its result has nothing to bring.
      return newSheetEdits(
        workbook,
        name,
        rows.map((row) => row.map((cell) => (typeof cell === "object" && cell.kind === "uncalculated" ? "" : cell))),
      );
    },
  );
  const [first] = added;
  if (!first) throw new StarTableError("There is nothing in these files to import.");
  return {
    label: `import ${added.length > 1 ? count(added.length, "sheet") : quote(first)}`,
    edits,
    select: { sheet: first, area: area(0, 0) },
    note: sheets.some(({ grid }) => grid.formulas?.size) ? "Formulas came as their results." : undefined,
  };
}
