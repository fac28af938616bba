import { makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { type ComponentType, type ReactElement } from "react";
import { lazyExport } from "./common/lazy-export.js";
import { ProblemsTab } from "./found/ProblemsTab.js";
import type { ViewName } from "./session.js";
import { CursorNote } from "./shell/CursorNote.js";
import { FaultBoundary } from "./shell/FaultBoundary.js";
import { Notices } from "./shell/Notices.js";
import { StatusBar } from "./shell/StatusBar.js";
import { Tabs } from "./shell/Tabs.js";
import { useFocusCatcher } from "./shell/use-focus-catcher.js";
import { useLive, useSession, useSessionState } from "./use-session.js";

const VIEWS: Record<ViewName, { title: string; View: ComponentType }> = {
  problems: { title: "Problems", View: ProblemsTab },
  tables: { title: "Tables", View: lazyExport(() => import("./tables/TablesView.js"), "TablesView") },
  insert: { title: "Insert", View: lazyExport(() => import("./insert/InsertView.js"), "InsertView") },
  files: { title: "Files", View: lazyExport(() => import("./files/FilesView.js"), "FilesView") },
  help: { title: "Help", View: lazyExport(() => import("./help/HelpView.js"), "HelpView") },
};
/** Help is reached from the status bar. */
const TABS = (["problems", "tables", "insert", "files"] as const).map((name) => ({ name, title: VIEWS[name].title }));

const useStyles = makeStyles({
  app: { display: "flex", flexDirection: "column", height: "100%" },
  main: { flex: 1, minHeight: 0 },
  panel: { height: "100%", outlineStyle: "none" },
  waiting: { paddingTop: tokens.spacingVerticalXXXL },
  unseen: { position: "absolute", clipPath: "inset(50%)", margin: 0 },
});

export function App(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const { view } = useSessionState();
  const isRead = useLive("workbook") !== undefined;
  const hasFailed = useLive("failure") !== undefined;

  const panel = useFocusCatcher();
  const { View, title } = VIEWS[view];
  const waiting = (label: string): ReactElement => <Spinner className={styles.waiting} size="small" label={label} />;
  return (
    <div className={styles.app}>
      <header>
        <h1 className={styles.unseen}>StarTable</h1>
        <Tabs tabs={TABS} selected={view} onSelect={(name) => session.show(name)} />
      </header>
      <main className={styles.main}>
        <div className={styles.panel} ref={panel} tabIndex={-1} role="tabpanel" aria-label={title}>
          <FaultBoundary key={view}>{isRead ? <View /> : !hasFailed && waiting("Checking the workbook")}</FaultBoundary>
        </div>
      </main>
      <footer>
        <Notices />
        {isRead && <CursorNote />}
        <StatusBar />
      </footer>
    </div>
  );
}
