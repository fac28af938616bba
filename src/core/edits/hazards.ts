import { placeName, siteName, sitesOf, type Site } from "../calculation/sites.js";
import { addressOf, contains, keyOf, SHEET_COLUMNS, SHEET_ROWS, type Position } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, formulaAt, SPILLED, spilledCells } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { eachOf, type Pausable } from "../support/pausable.js";
import { pointsInto, referencesIn } from "../syntax/references.js";
import { list } from "../text/wording.js";
import { shiftArea } from "./adjust.js";
import { contentAt, isSameContent } from "./content.js";
import { flatteningRefusal } from "./flattening.js";
import { bySheet, editsOf, editsOn, type Edit } from "./plan.js";
import { deletedCells, gridOf } from "./settle.js";
import { isWholeRows, originFinder, shifted, sweptArea } from "./shifts.js";

const LONGEST_TEXT = 32_767;

/** Refuses settled edits that the workbook's own cells show to be harmful, before anything is written. */
export function* refuseHazards(edits: readonly Edit[], workbook: Workbook): Pausable {
  for (const refuse of [refuseOverflow, refuseSpills, refuseRichValues, refuseLostRaisedText, refuseBrokenReferences]) {
    refuse(edits, workbook);
    yield;
  }
}

/** Refuses to overwrite or delete a cell that is no longer as the user saw it. */
export function* refuseUnseen(edits: readonly Edit[], workbook: Workbook, seen: Workbook): Pausable {
  for (const [sheet, lost] of lostCells(edits, workbook)) {
    const [now, then] = [gridOf(workbook, sheet), gridOf(seen, sheet)];
    const changed: Position[] = [];
    yield* eachOf(lost, (cell) => {
      const [content, old] = [contentAt(now, cell), contentAt(then, cell)];
      // Excel rewrites formulas without telling, as when a row goes in on another sheet; their results stay.
      const isSameResult =
        typeof content === "object" &&
        typeof old === "object" &&
        content.kind === "formula" &&
        old.kind === "formula" &&
        isSameContent(content.result ?? "", old.result ?? "");
      if (!isSameResult && !isSameContent(content, old)) changed.push(cell);
    });
    if (changed.length > 0)
      throw new StarTableError(
        `${list(changed.map((cell) => placeName(sheet, cell)))} changed in the meantime, so nothing was written. Look again first.`,
      );
  }
}

/** By sheet, the cells that are overwritten or deleted, as placed before the edits. */
export function lostCells(edits: readonly Edit[], workbook: Workbook): [sheet: string, cells: Position[]][] {
  // A sheet that is yet to be added has nothing to lose.
  const onOld = editsOn(edits, new Set(workbook.sheets.map(({ grid }) => grid.name)));
  const shifts = editsOf(onOld, "insert", "delete");
  return [...bySheet(editsOf(onOld, "cell", "delete"))].map(([sheet, own]) => {
    const originOf = originFinder(shifts, sheet);
    const written = editsOf(own, "cell").flatMap((edit) => (edit.content === undefined ? [] : (originOf(edit) ?? [])));
    return [sheet, written.concat(deletedCells(gridOf(workbook, sheet), bySheet(shifts).get(sheet) ?? []))];
  });
}

/** A picture or linked data type in a cell reads as this error, and could not be written back. */
function refuseRichValues(edits: readonly Edit[], workbook: Workbook): void {
  for (const [sheet, lost] of lostCells(edits, workbook)) {
    const grid = gridOf(workbook, sheet);
    const hit = lost.find((position) => {
      const cell = cellAt(grid, position);
      return typeof cell === "object" && cell.kind === "error" && cell.code === "#VALUE!" && !formulaAt(grid, position);
    });
    if (hit)
      throw new StarTableError(
        `${placeName(sheet, hit)} may hold a picture or a linked data type, which StarTable could not put back, so nothing was changed. Change that cell by hand.`,
      );
  }
}

/** Only the plain text could be written back, and 10³ would return as 103. */
function refuseLostRaisedText(edits: readonly Edit[], workbook: Workbook): void {
  if (!workbook.sheets.some(({ grid }) => grid.partlyRaised?.size)) return;
  for (const [sheet, lost] of lostCells(edits, workbook)) {
    const grid = gridOf(workbook, sheet);
    const hit = lost.find((cell) => grid.partlyRaised?.has(keyOf(cell)));
    if (hit) throw flatteningRefusal(grid, hit, "changed");
  }
}

function refuseOverflow(edits: readonly Edit[]): void {
  for (const edit of editsOf(edits, "cell")) {
    if (edit.row >= SHEET_ROWS || edit.column >= SHEET_COLUMNS)
      throw new StarTableError(
        `This does not fit on sheet "${edit.sheet}": Excel has 1,048,576 rows and 16,384 columns. Split the table.`,
      );
    if (typeof edit.content === "string" && edit.content.length > LONGEST_TEXT)
      throw new StarTableError(
        `The text for ${placeName(edit.sheet, edit)} is longer than the 32,767 characters a cell can hold. Shorten it.`,
      );
  }
}

function refuseSpills(edits: readonly Edit[], workbook: Workbook): void {
  const shifts = editsOf(edits, "insert", "delete");
  for (const [sheet, own] of bySheet(editsOf(edits, "cell", "insert", "delete"))) {
    const [grid, originOf] = [gridOf(workbook, sheet), originFinder(shifts, sheet)];
    const spilled = spilledCells(grid);
    if (spilled.length === 0) continue;
    const written = editsOf(own, "cell").flatMap((edit) => (edit.content === undefined ? [] : (originOf(edit) ?? [])));
    const moved = editsOf(own, "insert", "delete").map((shift) =>
      isWholeRows(shift.area) ? { ...shift.area, rows: 1 } : sweptArea(shift),
    );
    const hit =
      written.find((cell) => formulaAt(grid, cell) === SPILLED) ??
      spilled.find((cell) => moved.some((area) => contains(area, cell)));
    if (hit) throw new StarTableError(spillRefusal(sheet, addressOf(hit)));
  }
}

export function spillRefusal(sheet: string, address: string): string {
  return `A formula spills its results into ${sheet}!${address}, so nothing was changed. Move that formula, or paste its results as values.`;
}

function refuseBrokenReferences(edits: readonly Edit[], workbook: Workbook): void {
  const allShifts = bySheet(editsOf(edits, "insert", "delete"));
  const removed = editsOf(edits, "removeSheet").map(({ sheet }) => sheet);
  if (allShifts.size + removed.length === 0) return;
  const rewritten = new Set(
    editsOf(edits, "cell").flatMap((edit) => (edit.content === undefined ? [] : `${edit.sheet}!${keyOf(edit)}`)),
  );
  const renamed = new Set(editsOf(edits, "name").map(({ name }) => name));
  const survives = ({ sheet, cell, name }: Site): boolean => {
    if (name !== undefined) return !renamed.has(name);
    const after = shifted(cell, allShifts.get(sheet) ?? []);
    return after !== undefined && !removed.includes(sheet) && !rewritten.has(`${sheet}!${keyOf(after)}`);
  };
  const broken = sitesOf(workbook).filter(
    (site) =>
      survives(site) &&
      referencesIn(site.formula).some(
        (reference) =>
          removed.some((sheet) => reference.sheets?.length === 1 && pointsInto(reference, site.sheet, sheet)) ||
          [...allShifts].some(
            ([sheet, shifts]) => pointsInto(reference, site.sheet, sheet) && !shiftArea(reference.area, shifts),
          ),
      ),
  );
  if (broken.length > 0)
    throw new StarTableError(
      `Nothing was changed, because it would break the formula in ${list(broken.map((site) => siteName(site)))}, which refers to cells that would be deleted or pulled apart. Change that formula first.`,
    );
}
