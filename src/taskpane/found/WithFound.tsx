import { useDeferredValue, useMemo, type ReactElement, type ReactNode } from "react";
import { checkedWithFound } from "../../core/document/found-workbook.js";
import { getOrInsert } from "../../core/support/get-or-insert.js";
import type { OpenWorkbook } from "../../excel/live-workbook.js";
import { FoundContext, useWorkbook } from "../use-session.js";

/** Spares a second search on going to another tab. */
const searched = new WeakMap<OpenWorkbook["sheets"], OpenWorkbook["sheets"]>();

/** Below it, the workbook has the tables that were found among its ordinary cells. */
export function WithFound({ children }: { children: ReactNode }): ReactElement {
  const live = useDeferredValue(useWorkbook());
  const finding = useMemo(() => {
    const sheets = getOrInsert(searched, live.sheets, () => checkedWithFound(live).sheets);
    return { workbook: { ...live, sheets }, find: checkedWithFound };
  }, [live]);
  return <FoundContext value={finding}>{children}</FoundContext>;
}
