import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useSession } from "../use-session.js";

/** Leads from a view that has nothing to show to the action that would give it something. */
export function ActionButton({ title }: { title: string }): ReactElement {
  const session = useSession();
  return <Button onClick={() => session.ask({ view: "tables", action: title })}>{title}</Button>;
}
