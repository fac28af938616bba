import { placeName } from "../calculation/sites.js";
import { keyOf, positionOfKey, type Position } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, cellText, type Grid } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { quote } from "../text/wording.js";
import { editsOf, type Edit } from "./plan.js";
import { gridOf } from "./settle.js";
import { originFinder } from "./shifts.js";

export function flatteningRefusal(grid: Grid, cell: Position, undone: "changed" | "exported"): StarTableError {
  return new StarTableError(
    `Part of ${placeName(grid.name, cell)} is raised or lowered, and it would become plain ${quote(cellText(cellAt(grid, cell)))}, so nothing was ${undone}. Retype that cell without such formatting, with ^ or a character such as ³ if need be.`,
  );
}

/**
 * Refuses a plan that moves or copies a partly raised cell, as only its plain text would arrive.
 * An edit need not say where its text comes from, so the text itself gives it away.
 */
export function refuseFlatCopies(edits: readonly Edit[], workbook: Workbook): void {
  const raised = new Map(
    workbook.sheets.flatMap(({ grid }) =>
      [...(grid.partlyRaised ?? [])]
        .map(positionOfKey)
        .map((cell) => [cellText(cellAt(grid, cell)).trim(), { grid, cell }] as const),
    ),
  );
  if (raised.size === 0) return;
  const shifts = editsOf(edits, "insert", "delete");
  for (const edit of editsOf(edits, "cell")) {
    const twin = typeof edit.content === "string" && raised.get(edit.content.trim());
    if (!twin) continue;
    const grid = gridOf(workbook, edit.sheet);
    const origin = originFinder(shifts, edit.sheet)(edit);
    const source = [edit.looksOf, origin].find((cell) => cell && cellAt(grid, cell) === edit.content);
    if (!source) throw flatteningRefusal(twin.grid, twin.cell, "changed");
    const stays = origin && keyOf(origin) === keyOf(source);
    if (!stays && grid.partlyRaised?.has(keyOf(source))) throw flatteningRefusal(grid, source, "changed");
  }
}
