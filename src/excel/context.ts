import { supports } from "./office.js";

/**
 * Like `Excel.run`, but without its tracking of ranges. Tracking has Excel keep every range alive, and then costs
 * a round trip of unbounded size to release them. Bulk work uses a range only in the batch that names it.
 */
export async function inBulk<T>(work: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return work(new Excel.RequestContext());
}

/** Whether an add-in's writes go on Excel's own undo stack. Before, they empty it. */
export function hasExcelUndo(): boolean {
  return supports("1.20");
}

/** Makes all that the work writes one step of Excel's own Undo. Only `Excel.run` can ask for that. */
export function asOneUndoStep<T>(work: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ mergeUndoGroup: true }, work);
}
