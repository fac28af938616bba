import { useCallback, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { checkedWithFound } from "../../core/document/found-workbook.js";
import { eagerly, type Job } from "../../excel/job.js";
import type { OpenWorkbook } from "../../excel/live-workbook.js";
import { Unfinished, useAwaited } from "../common/use-awaited.js";
import { FoundContext, useWorkbook } from "../use-session.js";

/** Spares a second check on going to another tab or sheet. */
const checked = new WeakMap<OpenWorkbook["sheets"], OpenWorkbook["sheets"]>();

/** Below it, the workbook has the tables that were found among its ordinary cells. */
export function WithFound({ children }: { children: ReactNode }): ReactElement {
  const live = useWorkbook();
  const { value, refusal, waiting } = useAwaited(
    useCallback(
      (job: Job) => {
        function* search() {
          const sheets = checked.get(live.sheets) ?? (yield* checkedWithFound(live)).sheets;
          checked.set(live.sheets, sheets);
          return { ...live, sheets };
        }
        return eagerly(search(), job, "Looking for tables");
      },
      [live],
    ),
  );
  // After an edit the last findings stay in view, and so does what the user had opened.
  const [workbook, setWorkbook] = useState(value);
  if (value && value !== workbook) setWorkbook(value);
  const finding = useMemo(() => workbook && { workbook, find: checkedWithFound }, [workbook]);
  return (
    <div style={{ display: "flex", flexDirection: "column", height: "100%" }}>
      {finding && (
        <div style={{ flex: 1, minHeight: 0 }}>
          <FoundContext value={finding}>{children}</FoundContext>
        </div>
      )}
      {(waiting ?? refusal) && (
        <div>
          <Unfinished waiting={waiting} refusal={refusal} />
        </div>
      )}
    </div>
  );
}
