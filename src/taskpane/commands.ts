import { describeFailure } from "../excel/errors.js";
import { onCommand, showInWindow } from "../excel/ribbon.js";
import { hasSharedRuntime, showPane, startsWithWorkbook } from "../excel/runtime.js";
import type { Session } from "./session.js";

const openAction = (action: string) => (session: Session) => session.ask({ view: "tables", action });

/** The commands that open the pane, by their names in the manifest and in shortcuts.json. */
const OPENING: Readonly<Record<string, (session: Session) => void>> = {
  showPane: () => undefined,
  showProblems: (session) => session.show("problems"),
  showTables: (session) => session.show("tables"),
  showInsert: (session) => session.show("insert"),
  nextProblem: (session) => session.ask({ view: "problems", step: 1 }),
  previousProblem: (session) => session.ask({ view: "problems", step: -1 }),
  addRows: openAction("Add rows"),
  addColumn: openAction("Add a column"),
  sortTable: openAction("Sort"),
  convertUnits: openAction("Convert units"),
  makeTable: openAction("Make this a StarTable"),
  showActions: openAction(""),
};

const OPEN_BY_HAND = "This Excel does not let that button open the pane. Choose Show pane on the Home tab.";

/** Ties the ribbon, the context menu and the shortcuts to the session, which is not there yet when the first click comes. */
export function registerCommands(ready: Promise<Session>): void {
  const register = (name: string, work: (session: Session) => Promise<void>): void =>
    onCommand(name, () => ready.then(work).catch((error: unknown) => showInWindow(describeFailure(error))));
  for (const [name, open] of Object.entries(OPENING))
    register(name, (session) => (hasSharedRuntime() ? (open(session), showPane()) : showInWindow(OPEN_BY_HAND)));
  register("prettifySheet", prettifySheet);
}

async function prettifySheet(session: Session): Promise<void> {
  const { NO_UNDO, prettifyActiveSheet } = await import("../excel/prettify-active-sheet.js");
  const isDone = await session.apply(prettifyActiveSheet(session.live));
  const { notice, undoLabel } = session.getState();
  if (hasSharedRuntime()) return isDone ? undefined : showPane();
  if (notice) await showInWindow(isDone && undoLabel ? `${notice.text} ${NO_UNDO}` : notice.text);
}

/** In a workbook that starts the add-in by itself, the pane opens only if the first check finds something. */
export async function showPaneIfNeeded({ live }: Session): Promise<void> {
  if (!(await startsWithWorkbook())) return;
  await new Promise<void>((resolve) => {
    const stop = live.subscribe(() => live.getState().workbook && (stop(), resolve()));
    if (live.getState().workbook) resolve();
  });
  const problems = live.getState().workbook?.sheets.flatMap((sheet) => sheet.problems) ?? [];
  if (problems.some(({ severity }) => severity !== "info")) await showPane();
}
