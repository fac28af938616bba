import { likenessOf } from "../calculation/runs.js";
import { keyOf } from "../model/address.js";
import type { Workbook } from "../model/workbook.js";
import { groupBy } from "../support/group-by.js";
import { editsOf, isFormula, type Edit } from "./plan.js";
import { previewEdits, type CellPreview } from "./preview.js";
import { originFinder } from "./shifts.js";

/** The first of some like formulas. */
export interface FormulaPreview extends CellPreview {
  /** How many more cells get a formula like it. */
  readonly alike: number;
}

export interface FormulasPreview {
  /** Rows that come or go, and names that are pointed elsewhere, in words. */
  readonly structure: readonly string[];
  /** In cells that the edits put in. */
  readonly filled: readonly FormulaPreview[];
  /** In cells that were there. */
  readonly changed: readonly FormulaPreview[];
}

/** What some edits do to a calculation, with like formulas folded into one. */
export function previewFormulas(edits: readonly Edit[], workbook: Workbook, home: string): FormulasPreview {
  const frame = editsOf(edits, "insert", "delete", "name");
  const shifts = editsOf(edits, "insert", "delete");
  const written = editsOf(edits, "cell").flatMap((edit) => {
    const { content } = edit;
    const isNew = !originFinder(shifts, edit.sheet)(edit);
    if (isFormula(content)) return { edit, likeness: likenessOf(content.formula, edit), isNew };
    // A value that goes into an old cell, as the start of a chain may.
    return isNew || content === undefined || content === "" ? [] : { edit, likeness: String(keyOf(edit)), isNew };
  });
  const folded = (isNew: boolean): FormulaPreview[] => {
    const own = written.filter((each) => each.isNew === isNew);
    return [...groupBy(own, ({ edit, likeness }) => `${edit.sheet}!${likeness}`).values()].flatMap((group) =>
      previewEdits([...shifts, ...group.slice(0, 1).map(({ edit }) => edit)], workbook, home, 1).cells.map((cell) => ({
        ...cell,
        alike: group.length - 1,
      })),
    );
  };
  return { structure: previewEdits(frame, workbook, home, 0).structure, filled: folded(true), changed: folded(false) };
}
