import { stylingOnly, type Planner } from "../core/edits/plan.js";
import { StarTableError } from "../core/model/errors.js";
import { planPrettify } from "../core/actions/prettify.js";
import type { LiveWorkbook } from "./live-workbook.js";

/** For a ribbon button whose page is not the pane's, and so has no part in its Undo. */
export const NO_UNDO =
  "The pane's Undo cannot reverse this here. It can if you choose Prettify on the pane's Tables tab.";

/** The sheet is the one that the applier finds active when it reads afresh. */
export function prettifyActiveSheet(live: LiveWorkbook): Planner {
  return stylingOnly((workbook, looks) => {
    const { entries = [], activeId } = live.getState().workbook ?? {};
    const active = entries.find(({ id }) => id === activeId);
    if (!active) throw new StarTableError("A chart has no tables to prettify. Go to a worksheet first.");
    return planPrettify(workbook, looks, { sheet: active.name });
  });
}
