import { placeName } from "../calculation/sites.js";
import { addressOf, keyOf } from "../model/address.js";
import type { Workbook } from "../model/workbook.js";
import { hiddenCells } from "../read/merges.js";
import { count, list } from "../text/wording.js";
import { contentAt, describeContent } from "./content.js";
import { editsOf, type Edit, type Shift } from "./plan.js";
import { gridOf } from "./settle.js";
import { isWholeRows, originFinder } from "./shifts.js";

export interface Preview {
  /** Sheets, rows and cells that are added or removed, in words. */
  readonly structure: readonly string[];
  /** The first cells that get new content. */
  readonly cells: readonly { readonly address: string; readonly before: string; readonly after: string }[];
  readonly moreCells: number;
}

/** What some edits would do, for a user to approve. Cells on sheet `home` are named without it. */
export function previewEdits(edits: readonly Edit[], workbook: Workbook, home: string, most: number): Preview {
  const shifts = editsOf(edits, "insert", "delete");
  const written = editsOf(edits, "cell").filter(({ content }) => content !== undefined);
  const cells = written.slice(0, most).map((edit) => {
    const origin = originFinder(shifts, edit.sheet)(edit);
    const before = origin ? contentAt(gridOf(workbook, edit.sheet), origin) : "";
    return {
      address: placeName(edit.sheet, edit, home),
      before: describeContent(before),
      after: describeContent(edit.content ?? ""),
    };
  });
  const structure = [
    ...editsOf(edits, "addSheet").map(({ sheet }) => `Adds the sheet ${sheet}.`),
    ...shifts.map(describeShift),
    ...editsOf(edits, "unmerge").map(({ sheet, area }) => {
      const grid = gridOf(workbook, sheet);
      const shown = hiddenCells(grid, area)
        .filter((cell) => !written.some((edit) => keyOf(edit) === keyOf(cell)))
        .map((cell) => `${describeContent(contentAt(grid, cell))} in ${addressOf(cell)}`);
      return `Unmerges ${placeName(sheet, area, home)}${shown.length > 0 ? `, which uncovers ${list(shown)}` : ""}.`;
    }),
  ];
  return { structure, cells, moreCells: written.length - cells.length };
}

function describeShift({ kind, area }: Shift): string {
  if (isWholeRows(area))
    return `${kind === "insert" ? "Inserts" : "Deletes"} ${count(area.rows, "row")} at row ${area.row + 1}.`;
  return kind === "insert"
    ? `Inserts cells at ${addressOf(area)}.`
    : `Deletes ${addressOf(area)}, and moves the cells beyond it to the left.`;
}
