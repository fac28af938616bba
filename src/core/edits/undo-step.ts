import { placeName } from "../calculation/sites.js";
import {
  area,
  intersection,
  lastCell,
  keyOf,
  positionOfKey,
  SHEET_ROWS,
  wholeRows,
  type Area,
} from "../model/address.js";
import { coverCells } from "../model/cover.js";
import { EditedSince } from "../model/errors.js";
import { emptyGrid } from "../model/grid-draft.js";
import { filledCells, formatAt, type Grid } from "../model/grid.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { eachOf, flatMapOf, type Pausable } from "../support/pausable.js";
import { referencesIn } from "../syntax/references.js";
import { list } from "../text/wording.js";
import { contentAt, signature } from "./content.js";
import { isSameRule, PLAIN, styleChange, type Looks, type Need } from "./looks.js";
import { standsFor } from "./names.js";
import { bySheet, editsOf, isFormula, type CellEdit, type Edit, type Plan, type ValidationEdit } from "./plan.js";
import { isWholeRows, shifted } from "./shifts.js";

/** Cells as an action left them. If they differ later, they were edited or moved since. */
interface Guard {
  readonly sheet: string;
  readonly areas: readonly Area[];
  readonly cells: ReadonlyMap<number, string>;
}

/** All it takes to reverse one action, and to know whether that is still safe. */
export interface UndoStep {
  readonly label: string;
  readonly inverse: readonly Edit[];
  readonly guards: readonly Guard[];
  /** The sheets that the action added, as it left them. They can be huge, so their guards are made only when needed. */
  readonly added: readonly Grid[];
  /** The paint that the action put on cells it did not insert. */
  readonly painted: readonly CellEdit[];
  readonly validated: readonly ValidationEdit[];
  readonly settings: Workbook["stored"];
}

export function* undoStep(
  label: string,
  allEdits: readonly Edit[],
  inverse: readonly Edit[],
  after: ReadonlyMap<string, Grid>,
): Pausable<UndoStep> {
  const gridAfter = (sheet: string): Grid => ({ ...(after.get(sheet) ?? emptyGrid(sheet)), name: sheet });
  const added = editsOf(allEdits, "addSheet").map(({ sheet }) => gridAfter(sheet));
  const addedNames = new Set(added.map(({ name }) => name));
  // The contents of an added sheet are guarded as a whole.
  const edits = allEdits.filter((edit) => edit.kind !== "cell" || edit.style || !addedNames.has(edit.sheet));
  yield;
  const touched = [...bySheet(editsOf(edits, "cell", "insert", "delete", "validation", "unmerge"))].flatMap(
    ([sheet, own]) => (addedNames.has(sheet) ? [] : { sheet, areas: guardedAreas(own) }),
  );
  yield;
  const guards: Guard[] = [];
  for (const { sheet, areas } of [...touched, ...referredTo(inverse, edits, after)])
    guards.push(yield* guardOf(gridAfter(sheet), areas));
  const painted = editsOf(edits, "cell")
    .filter(({ style }) => style)
    .flatMap(({ style, ...edit }) => {
      const paint = Object.entries(style ?? {}).filter(([part]) => part in PLAIN);
      return paint.length > 0 ? { ...edit, content: undefined, style: Object.fromEntries(paint) } : [];
    });
  const settings = new Map(editsOf(edits, "setting").map(({ key, value }) => [key, value ?? ""]));
  return { label, inverse, guards, added, painted, validated: editsOf(edits, "validation"), settings };
}

/** `nameNow` gives a sheet's present name for the one it had at the time. */
export function* planUndo(
  step: UndoStep,
  nameNow: (sheet: string) => string,
  workbook: Workbook,
  looks: Looks,
): Pausable<Plan> {
  const guards = [...step.guards];
  for (const grid of step.added) guards.push(yield* guardOf(grid, [wholeRows(0, SHEET_ROWS)]));
  const edited = yield* flatMapOf(guards, function* ({ sheet, areas, cells }) {
    const now = yield* fingerprint(sheetNamed(workbook, nameNow(sheet)).grid, areas);
    const keys: number[] = [];
    yield* eachOf([...cells.keys()], (key) => cells.get(key) !== now.get(key) && keys.push(key));
    yield* eachOf([...now.keys()], (key) => cells.has(key) || keys.push(key));
    return keys.map((key) => placeName(nameNow(sheet), positionOfKey(key)));
  });
  const repainted = step.painted.flatMap((edit) => {
    const style = looks.of(nameNow(edit.sheet)).styleAt(edit);
    return style && styleChange(style, edit.style ?? {}) ? placeName(nameNow(edit.sheet), edit) : [];
  });
  const revalidated = [...bySheet(step.validated)].flatMap(([sheet, own]) =>
    (looks.of(nameNow(sheet)).validations ?? []).flatMap(({ area, validation }) => {
      const shared = own.map((edit) => intersection(edit.area, area)).find(Boolean);
      const isOurs = own.some((edit) => isSameRule(edit.validation?.rule, validation.rule));
      return shared && !isOurs ? `the validation of ${placeName(nameNow(sheet), shared)}` : [];
    }),
  );
  const isResettled = [...step.settings].some(([key, value]) => (workbook.stored.get(key) ?? "") !== value);
  const redefined = editsOf(step.inverse, "name").flatMap((edit) =>
    standsFor(workbook, edit, edit.before) ? [] : `the name ${edit.name}`,
  );
  const changed = [
    ...new Set([...edited, ...repainted, ...revalidated, ...redefined]),
    ...(isResettled ? ["a setting"] : []),
  ];
  if (changed.length > 0)
    throw new EditedSince(`Cannot undo "${step.label}": ${list(changed)} changed since, and that would be lost.`);

  const needs = [...bySheet(step.painted)].flatMap(([sheet, cells]) =>
    coverCells(cells).map((area): Need => ({ kind: "paint", sheet: nameNow(sheet), area })),
  );
  const names = new Map<string, string>();
  const edits = step.inverse.map((edit) => {
    if (edit.kind === "setting") return edit;
    const sheet = getOrInsert(names, edit.sheet, nameNow);
    return sheet === edit.sheet ? edit : { ...edit, sheet };
  });
  for (const { sheet, area } of step.validated) needs.push({ kind: "validation", sheet: nameNow(sheet), area });
  return { label: step.label, edits, needs, newResults: "allowed" };
}

function* guardOf(grid: Grid, areas: readonly Area[]): Pausable<Guard> {
  return { sheet: grid.name, areas, cells: yield* fingerprint(grid, areas) };
}

function guardedAreas(edits: readonly Edit[]): Area[] {
  // What surrounds a shift shows that its place has not moved.
  const around = editsOf(edits, "insert", "delete").flatMap((shift) => {
    const above = Math.max(shift.area.row - 1, 0);
    const inserted = shift.kind === "insert" ? [shift.area] : [];
    const firstColumn = area(above, 0, shift.area.rows + 2);
    if (isWholeRows(shift.area)) return [...inserted, firstColumn];
    // Deleted values go back by position, so no row of theirs may have been sorted since.
    return [...inserted, firstColumn, wholeRows(shift.area.row, shift.kind === "delete" ? shift.area.rows : 2)];
  });
  const validated = editsOf(edits, "validation").map(({ area: { row, column } }) => area(Math.max(row - 1, 0), column));
  const cells = editsOf(edits, "cell");
  // An empty cell looks like any other, so its row is known by column A.
  const emptied = cells.flatMap(({ row, content }) => (content === "" ? { row, column: 0 } : []));
  // Merging again would discard what was typed there since, or join other cells if these have moved.
  const unmerged = editsOf(edits, "unmerge").flatMap((edit) => [edit.area, area(edit.area.row, 0, edit.area.rows)]);
  return [...coverCells(cells), ...coverCells(emptied), ...around, ...validated, ...unmerged];
}

/** Excel cannot adjust a formula that only Undo holds, so the cells that it names must not move. */
function referredTo(
  inverse: readonly Edit[],
  edits: readonly Edit[],
  after: ReadonlyMap<string, Grid>,
): Omit<Guard, "cells">[] {
  const shifts = bySheet(editsOf(edits, "insert", "delete"));
  const corners = editsOf(inverse, "cell").flatMap(({ sheet: home, content }) =>
    (isFormula(content) ? referencesIn(content.formula) : []).flatMap(({ sheets: [sheet = home] = [], area }) =>
      [area, lastCell(area)].flatMap(({ row, column }) => {
        const cell = after.has(sheet) ? shifted({ row, column }, shifts.get(sheet) ?? []) : undefined;
        return cell ? { sheet, row: cell.row, column: cell.column } : [];
      }),
    ),
  );
  return [...bySheet(corners)].map(([sheet, cells]) => ({ sheet, areas: coverCells(cells) }));
}

function* fingerprint(grid: Grid, areas: readonly Area[]): Pausable<Map<number, string>> {
  const prints = new Map<number, string>();
  for (const area of areas)
    yield* eachOf(filledCells(grid, area), (cell) =>
      prints.set(keyOf(cell), `${formatAt(grid, cell)} ${signature(contentAt(grid, cell))}`),
    );
  return prints;
}
