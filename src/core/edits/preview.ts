import { calculationOf } from "../calculation/calculation.js";
import { columnPartAt } from "../calculation/resolver.js";
import { resultOf } from "../calculation/results/result-of.js";
import { placeName } from "../calculation/sites.js";
import { addressOf, contains, keyOf } from "../model/address.js";
import { formatAt } from "../model/grid.js";
import { shownAt, shownValue } from "../model/shown-cell.js";
import type { Workbook } from "../model/workbook.js";
import { hiddenCells } from "../read/merges.js";
import { pointsInto, referencesIn } from "../syntax/references.js";
import { count, list } from "../text/wording.js";
import { contentAt, describeContent } from "./content.js";
import { editsOf, isFormula, type CellEdit, type Content, type Edit, type Shift } from "./plan.js";
import { gridOf } from "./settle.js";
import { isWholeRows, originFinder } from "./shifts.js";

export interface Change {
  readonly before: string;
  readonly after: string;
}

export interface CellPreview extends Change {
  readonly address: string;
  /** What a new formula comes to, as the cell shows it, where that can be worked out without Excel. */
  readonly result?: Change;
}

export interface Preview {
  /** Sheets, rows and cells that are added or removed, in words. */
  readonly structure: readonly string[];
  /** The first cells that get new content. */
  readonly cells: readonly CellPreview[];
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
      before: briefly(before),
      after: briefly(edit.content ?? ""),
      result: shifts.length === 0 && !readsAnother(edit, written) ? resultChange(edit, workbook) : undefined,
    };
  });
  const structure = [
    ...editsOf(edits, "addSheet").map(({ sheet }) => `Adds the sheet ${sheet}.`),
    ...shifts.map(describeShift),
    ...editsOf(edits, "name").map(({ name, formula }) => `Points the name ${name} at ${formula.slice(1)}.`),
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

/** A General cell shows no more digits than these, however wide it is. */
function briefly(content: Content): string {
  return describeContent(
    typeof content === "number" && !Number.isInteger(content) ? Number(content.toPrecision(10)) : content,
  );
}

/** Its result would be worked out from a cell that is about to change. */
function readsAnother({ content, sheet }: CellEdit, written: readonly CellEdit[]): boolean {
  const references = isFormula(content) && content.result === undefined ? referencesIn(content.formula) : [];
  return references.some((reference) =>
    written.some((other) => pointsInto(reference, sheet, other.sheet) && contains(reference.area, other)),
  );
}

function resultChange(edit: CellEdit, workbook: Workbook): Change | undefined {
  const sheet = workbook.sheets.find(({ grid }) => grid.name === edit.sheet);
  if (!sheet || !isFormula(edit.content)) return undefined;
  const result =
    edit.content.result ?? resultOf(calculationOf(workbook).resolver, edit.content.formula, { sheet, cell: edit });
  if (result === undefined) return undefined;
  const column = columnPartAt(sheet, edit)?.column;
  const withUnit = (text: string): string =>
    column?.type === "number" && column.unit !== "-" && /\d$/.test(text) ? `${text} ${column.unit}` : text;
  return {
    before: withUnit(shownAt(sheet.grid, edit)) || "empty",
    after: withUnit(shownValue(result, formatAt(sheet.grid, edit))),
  };
}

function describeShift({ kind, area }: Shift): string {
  if (isWholeRows(area))
    return `${kind === "insert" ? "Inserts" : "Deletes"} ${count(area.rows, "row")} at row ${area.row + 1}.`;
  return kind === "insert"
    ? `Inserts cells at ${addressOf(area)}.`
    : `Deletes ${addressOf(area)}, and moves the cells beyond it to the left.`;
}
