import { StarTableError } from "../model/errors.js";
import type { Grid } from "../model/grid.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import type { Pausable } from "../support/pausable.js";
import type { Looks } from "./looks.js";
import { bySheet, editsOf, type Plan } from "./plan.js";
import { planUndo, undoStep, type UndoStep } from "./undo-step.js";

/** How to know the workbook as it was before an action, which is how Excel's own Undo leaves it. */
export interface Origin {
  /** Its guards hold when the action has been reversed. */
  readonly reversal: UndoStep;
  /** Rows that are alike look the same when shifted, so a shifted sheet's filled cells are counted too. */
  readonly counts: readonly { readonly sheet: string; readonly before: number; readonly after: number }[];
}

type Grids = ReadonlyMap<string, Grid>;

export function* originOf({ label, inverse }: UndoStep, before: Grids, after: Grids): Pausable<Origin> {
  const counts = [...bySheet(editsOf(inverse, "insert", "delete")).keys()]
    .map((sheet) => ({ sheet, before: countFilled(before.get(sheet)), after: countFilled(after.get(sheet)) }))
    .filter((count) => count.before !== count.after);
  return { reversal: yield* undoStep(label, inverse, [], before), counts };
}

/** As `planUndo`, but with no edits if the action has been reversed already. */
export function* planUndoUnlessUndone(
  step: UndoStep & { readonly origin?: Origin },
  nameNow: (sheet: string) => string,
  workbook: Workbook,
  looks: Looks,
): Pausable<Plan> {
  const { origin } = step;
  if (!origin) return yield* planUndo(step, nameNow, workbook, looks);
  const undo = yield* orRefusal(planUndo(step, nameNow, workbook, looks));
  const redo = yield* orRefusal(planUndo(origin.reversal, nameNow, workbook, looks));
  const isRefused = undo instanceof StarTableError;
  const isLeft = ({ name }: Grid): boolean => workbook.sheets.some(({ grid }) => grid.name === nameNow(name));
  const isNearerBefore = ({ sheet, before, after }: Origin["counts"][number]): boolean => {
    const now = countFilled(sheetNamed(workbook, nameNow(sheet)).grid);
    return Math.abs(now - before) < Math.abs(now - after);
  };
  if (!(redo instanceof StarTableError) && !step.added.some(isLeft)) {
    if (origin.counts.length > 0 ? origin.counts.every(isNearerBefore) : isRefused) return { ...redo, edits: [] };
  }
  if (isRefused) throw undo;
  return undo;
}

function* orRefusal(planning: Pausable<Plan>): Pausable<Plan | StarTableError> {
  try {
    return yield* planning;
  } catch (error) {
    if (error instanceof StarTableError) return error;
    throw error;
  }
}

function countFilled(grid: Grid | undefined): number {
  let count = 0;
  grid?.rows.forEach((row) => row?.forEach((cell) => (count += Number((cell ?? "") !== ""))));
  return count;
}
