import { createContext, useContext, useEffect, useEffectEvent, useSyncExternalStore } from "react";
import { planWith, type Planner } from "../core/edits/plan.js";
import type { Area } from "../core/model/address.js";
import type { Sheet } from "../core/model/blocks.js";
import type { Workbook } from "../core/model/workbook.js";
import type { Pausable } from "../core/support/pausable.js";
import type { LiveState, OpenWorkbook } from "../excel/live-workbook.js";
import type { Request, Session, SessionState } from "./session.js";

export const SessionContext: React.Context<Session | undefined> = createContext<Session | undefined>(undefined);

interface Finding {
  readonly workbook: OpenWorkbook;
  readonly find: (fresh: Workbook) => Pausable<Workbook>;
}

/** Given by `WithFound`. No action that edits a StarTable is put below it. */
export const FoundContext: React.Context<Finding | undefined> = createContext<Finding | undefined>(undefined);

export function useSession(): Session {
  return useContext(SessionContext)!;
}

export function useSessionState(): SessionState {
  const { subscribe, getState } = useSession();
  return useSyncExternalStore(subscribe, getState);
}

/** One part of the live state. The component draws again only when that part changes. */
export function useLive<Key extends keyof LiveState>(key: Key): LiveState[Key] {
  const { live } = useSession();
  return useSyncExternalStore(live.subscribe, () => live.getState()[key]);
}

/** For the views, which are drawn only once the workbook is read. */
export function useWorkbook(): OpenWorkbook {
  const live = useLive("workbook")!;
  return useContext(FoundContext)?.workbook ?? live;
}

/** Gives a planner a fresh reading made as `useWorkbook` made the last, so that it finds what the user saw. */
export function useAsShown(): (planner: Planner) => Planner {
  const find = useContext(FoundContext)?.find;
  return (planner) =>
    function* (fresh, looks) {
      return yield* planWith(planner, find ? yield* find(fresh) : fresh, looks);
    };
}

export function activeSheet({ sheets, entries, activeId }: OpenWorkbook): Sheet {
  return sheets[entries.findIndex(({ id }) => id === activeId)] ?? sheets[0]!;
}

export interface Cursor {
  readonly sheet: Sheet;
  readonly area: Area;
}

/** The selected cells of the active sheet, once Excel has told. */
export function useCursor(): Cursor | undefined {
  const workbook = useWorkbook();
  const selection = useLive("selection");
  return selection?.sheetId === workbook.activeId ? { sheet: activeSheet(workbook), area: selection.area } : undefined;
}

/** Carries out what a menu or a shortcut asked of this view. */
export function useRequest<View extends Request["view"]>(
  view: View,
  carryOut: (request: Request & { view: View }) => void,
): void {
  const session = useSession();
  const { request } = useSessionState();
  const take = useEffectEvent(carryOut);
  useEffect(() => {
    if (request?.view !== view) return;
    session.takeRequest();
    take(request as Request & { view: View });
  }, [session, request, view]);
}
