import { ActionType, type Batch, type Reply } from "./protocol.js";

/** What `Office.addin` can ask of the window around the add-in. */
export interface Runtime {
  /** Kept in the workbook. */
  startState: "Inactive" | "Background";
  /** False if the page that asks is not the shared runtime. */
  setPaneShown(page: object, isShown: boolean): boolean;
}

export function asksRuntime({ ObjectPaths }: Batch): boolean {
  return Object.values(ObjectPaths).some((path) => path?.Name.startsWith("Microsoft.AppRuntime."));
}

export function answerRuntime({ Actions }: Batch, runtime: Runtime, page: object): Reply {
  const Results: Reply["Results"] = [];
  for (const { Id, ActionType: type, Name, ArgumentInfo } of Actions) {
    const [state] = ArgumentInfo?.Arguments ?? [];
    if (type !== ActionType.call) continue;
    if (Name === "GetAppRuntimeStartState") Results.push({ ActionId: Id, Value: runtime.startState });
    else if (Name === "SetAppRuntimeStartState") runtime.startState = state === "Background" ? state : "Inactive";
    else if (Name !== "SetAppRuntimeState" || !runtime.setPaneShown(page, state === "Visible"))
      return { Error: { Code: "InvalidOperation", Message: `${Name} is not available to this page.` } };
  }
  return { Results };
}
