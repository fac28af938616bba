import type { Edit, Plan } from "../edits/plan.js";
import { area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { isBlank, type Cell } from "../model/grid.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { readDate } from "../read/dates.js";
import { endsTable, markerKind } from "../read/markers.js";
import { quote } from "../text/wording.js";
import { cellFor } from "../write/table-cells.js";
import { firstFreeRow, isEmptyRow, lineEdits, placeBlock } from "./place-rows.js";
import { prettyEdits } from "./prettify.js";
import { partsUnder, type RevisionPart } from "./revision-headings.js";
import { insertRows } from "./table-room.js";

/** Adds a `key:` line after the others, at the top of the sheet. */
export function planAddMetadata(workbook: Workbook, sheetName: string, typedKey: string, value: string): Plan {
  const sheet = sheetNamed(workbook, sheetName);
  const key = typedKey.trim().replace(/:$/, "");
  if (key === "" || key.includes(":") || markerKind(key))
    throw new StarTableError("Give the line a key without colons or stars, such as Author.");
  const lines = sheet.blocks.filter((block) => block.kind === "metadata");
  const taken = lines.find((line) => line.key.toLowerCase() === key.toLowerCase());
  if (taken)
    throw new StarTableError(
      `There is already a line ${quote(taken.key)} in row ${taken.row + 1}. Edit it in the sheet.`,
    );
  const row = (lines.at(-1)?.row ?? -1) + 1;
  // The first line needs an empty row below it, or a later "key:" comment would become metadata.
  const room = insertRows(sheetName, row, row === 0 && !isEmptyRow(sheet.grid, 0) ? 2 : 1);
  const line = [[`${key}:`, value]];
  return {
    label: `add the metadata line ${quote(key)}`,
    edits: [room, ...lineEdits(sheetName, row, line), ...prettyEdits(workbook, sheetName, row, line)],
    select: { sheet: sheetName, area: area(row, 1) },
  };
}

export interface Revision {
  readonly date: string;
  readonly revision: string;
  readonly author: string;
  readonly description: string;
}

const PARTS: readonly RevisionPart[] = ["date", "revision", "author", "description"];
const HEADINGS = ["Date", "Revision", "Author", "Description"];

/** Adds a row to the sheet's revision history, under that history's own headings. Starts one if there is none. */
export function planAddRevision(workbook: Workbook, sheetName: string, entry: Revision): Plan {
  const sheet = sheetNamed(workbook, sheetName);
  const date = readDate(entry.date);
  if (date.form !== "iso") throw new StarTableError("Give the date year first, like 2031-03-05.");
  if (entry.revision.trim() === "") throw new StarTableError("Give the revision a name, such as A or 02.");
  const cells: Record<RevisionPart, Cell> = {
    date: cellFor(date.value, "datetime", workbook.dateSystem),
    revision: entry.revision.trim(),
    author: entry.author.trim(),
    description: entry.description.trim(),
  };
  const values = PARTS.map((part) => cells[part]);
  const plan = (edits: Edit[], row: number): Plan => ({
    label: `add revision ${quote(entry.revision)}`,
    edits,
    select: { sheet: sheetName, area: area(row, 0) },
  });

  const history = sheet.blocks.find((block) => block.kind === "directive" && /revision|history/i.test(block.name));
  if (history?.kind !== "directive") {
    const lines = [["***revision_history"], HEADINGS, values];
    const { edits, row } = placeBlock(sheet, belowMetadata(sheet), lines);
    return plan([...edits, ...prettyEdits(workbook, sheetName, row, lines)], row + 2);
  }

  const parts = partsUnder(history.cells[0] ?? []);
  const line = parts.some(Boolean) ? parts.map((part) => (part ? cells[part] : "")) : values;
  const homeless =
    line === values ? [] : PARTS.flatMap((part) => (parts.includes(part) || isBlank(cells[part]) ? [] : cells[part]));
  if (endsTable(line[0] ?? "")) line[0] = "-";
  const row = history.row + history.rows;
  return plan(
    [
      { ...insertRows(sheetName, row, 1), inherits: history.rows > 1 },
      ...lineEdits(sheetName, row, [[...line, ...homeless]]),
    ],
    row,
  );
}

function belowMetadata(sheet: Sheet): number {
  const last = sheet.blocks.findLast(({ kind }) => kind === "metadata");
  return last ? firstFreeRow(sheet, last.row) : 0;
}
