import type { Edit } from "../edits/plan.js";
import type { Workbook } from "../model/workbook.js";
import { eachOf, type Pausable } from "../support/pausable.js";
import { lineEdits, type Lines } from "./place-rows.js";
import { prettyEditsInSteps } from "./prettify.js";

/** Adds a sheet that holds these lines, prettified. */
export function* newSheetEdits(workbook: Workbook, sheet: string, lines: Lines): Pausable<Edit[]> {
  const edits: Edit[] = [{ kind: "addSheet", sheet }];
  yield* eachOf(lines, (line, row) => lineEdits(sheet, row, [line]).forEach((edit) => edits.push(edit)));
  return edits.concat(yield* prettyEditsInSteps(workbook, sheet, 0, lines));
}
