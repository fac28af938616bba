import { stylingOnly, type Planner } from "../core/edits/plan.js";
import { planPrettify } from "../core/prettify/prettify.js";
import { Applier, describeOutcome } from "../excel/apply/applier.js";
import { isStillWaiting, leaveForPane } from "../excel/apply/hand-over.js";
import { describeFailure } from "../excel/errors.js";
import { LiveWorkbook } from "../excel/live-workbook.js";
import { onRibbon, showInWindow } from "../excel/ribbon.js";

/** Long enough for an open pane to take a message. */
const PANE_ANSWERS_IN = 500;

async function prettifySheet(): Promise<void> {
  const live = new LiveWorkbook();
  const planner: Planner = (workbook, looks) => {
    const { entries, activeId } = live.getState().workbook!;
    return planPrettify(workbook, looks, { sheet: entries.find(({ id }) => id === activeId)!.name });
  };
  try {
    const outcome = await new Applier(live).apply(stylingOnly(planner), {});
    const text = describeOutcome(outcome);
    if (!leaveForPane({ text, step: outcome.step }) && outcome.step)
      await showInWindow(`${text} The browser would not store the way back, so Undo cannot reverse it.`);
  } catch (error) {
    const text = describeFailure(error);
    const isLeft = leaveForPane({ text, hasFailed: true });
    await new Promise((resolve) => setTimeout(resolve, PANE_ANSWERS_IN));
    if (!isLeft || isStillWaiting()) await showInWindow(text);
  }
}

// The same page is that window.
if (location.hash) document.body.textContent = decodeURIComponent(location.hash.slice(1));
else onRibbon("prettifySheet", prettifySheet);
