import { Applier, describeOutcome } from "../excel/apply/applier.js";
import { describeFailure } from "../excel/errors.js";
import { LiveWorkbook } from "../excel/live-workbook.js";
import { NO_UNDO, prettifyActiveSheet } from "../excel/prettify-active-sheet.js";
import { onCommand, showInWindow } from "../excel/ribbon.js";

// The first release's manifest, which may still be installed, runs Prettify in this page.
async function prettifySheet(): Promise<void> {
  const live = new LiveWorkbook();
  try {
    const outcome = await new Applier(live).apply(prettifyActiveSheet(live), {});
    if (outcome.step) await showInWindow(`${describeOutcome(outcome)} ${NO_UNDO}`);
  } catch (error) {
    await showInWindow(describeFailure(error));
  }
}

// The same page is that window.
if (location.hash) document.body.textContent = decodeURIComponent(location.hash.slice(1));
else onCommand("prettifySheet", prettifySheet);
