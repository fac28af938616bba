import { intersection, keyOf, positionsIn, type Position } from "../model/address.js";
import type { Grid } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { eachOf, flatMapOf, type Pausable } from "../support/pausable.js";
import { hiddenCells } from "../read/merges.js";
import { carriedBack } from "./carry.js";
import { contentAt } from "./content.js";
import type { Looks, SheetLooks, Style } from "./looks.js";
import { bySheet, cellEdit, editsOf, editsOn, isFormula, type Content, type Edit, type Shift } from "./plan.js";
import { deletedCells, validationEdits } from "./settle.js";
import { originFinder, reversed } from "./shifts.js";
import { gridIn } from "./simulate.js";

/** The edits that take settled edits back, from the grids and looks as they were before. */
export function* invert(
  edits: readonly Edit[],
  grids: ReadonlyMap<string, Grid>,
  stored: Workbook["stored"],
  looks: Looks,
): Pausable<Edit[]> {
  const added = editsOf(edits, "addSheet");
  const onOld = editsOn(edits, grids);
  const shifts = editsOf(onOld, "insert", "delete");
  const onSheets = yield* flatMapOf(bySheet(editsOf(onOld, "cell", "delete", "width", "validation")), ([sheet, own]) =>
    invertOnSheet(own, gridIn(grids, sheet), bySheet(shifts).get(sheet) ?? [], looks.of(sheet)),
  );
  return [
    ...reversed(shifts),
    ...onSheets,
    ...editsOf(onOld, "name").map((edit) => ({ ...edit, formula: edit.before, before: edit.formula })),
    ...editsOf(onOld, "carry").map(carriedBack),
    ...editsOf(onOld, "forfeit").map((edit): Edit => ({ ...edit, kind: "annotate" })),
    ...editsOf(onOld, "merge", "unmerge").map(({ kind, sheet, area }): Edit =>
      kind === "merge"
        ? { kind: "unmerge", sheet, area }
        : { kind: "merge", sheet, area, hidesContent: hiddenCells(gridIn(grids, sheet), area).length > 0 },
    ),
    ...editsOf(edits, "setting").map((edit) => ({ ...edit, value: stored.get(edit.key) ?? null })),
    ...added.map(({ sheet }) => ({ kind: "removeSheet" as const, sheet })),
  ];
}

function* invertOnSheet(
  edits: readonly Edit[],
  grid: Grid,
  shifts: readonly Shift[],
  looks: SheetLooks,
): Pausable<Edit[]> {
  const sheet = grid.name;
  const originOf = originFinder(shifts, sheet);
  const formatOf = (cell: Position): string => looks.numberFormats.get(keyOf(cell)) ?? "General";
  // By the time of an Undo, a formula's old result may be out of date.
  const contentOf = (cell: Position): Content => {
    const content = contentAt(grid, cell);
    return isFormula(content) ? { ...content, result: undefined } : content;
  };

  const written: Edit[] = [];
  yield* eachOf(editsOf(edits, "cell"), (edit) => {
    const origin = originOf(edit);
    if (!origin) return;
    const old = looks.styleAt(origin);
    written.push(
      cellEdit(sheet, origin, {
        content: edit.content === undefined ? undefined : contentOf(origin),
        numberFormat: edit.numberFormat === undefined ? undefined : formatOf(origin),
        style:
          edit.style && Object.fromEntries(Object.keys(edit.style).map((part) => [part, old?.[part as keyof Style]])),
      }),
    );
  });
  const deleted = deletedCells(grid, shifts);
  const restored = deleted.map((cell) =>
    cellEdit(sheet, cell, { content: contentOf(cell), numberFormat: formatOf(cell), style: looks.styleAt(cell) }),
  );
  const widths = editsOf(edits, "width").map((edit) => ({
    ...edit,
    orWider: false,
    points: looks.widths.get(edit.column) ?? edit.points,
  }));

  const changed = editsOf(edits, "validation");
  // Without shifts the areas can be put back whole, which matters when they are whole columns.
  const validations: Edit[] =
    shifts.length === 0
      ? changed.flatMap((edit) => [
          { ...edit, validation: null },
          ...(looks.validations ?? []).flatMap(({ area, validation }) => {
            const shared = intersection(area, edit.area);
            return shared ? { ...edit, area: shared, validation } : [];
          }),
        ])
      : validationEdits(
          sheet,
          changed
            .flatMap(({ area }) => [...positionsIn(area)].flatMap((cell) => originOf(cell) ?? []))
            .concat(deleted.filter((cell) => looks.validationAt(cell)))
            .map((cell) => ({ cell, validation: looks.validationAt(cell) })),
        );
  return [...written, ...restored, ...widths, ...validations];
}
