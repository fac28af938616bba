import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Sheet } from "../../core/model/blocks.js";
import { Hint } from "../common/layout.js";
import { lazyExport } from "../common/lazy-export.js";
import { useKeptState } from "../common/use-kept-state.js";
import { ProblemsView } from "../problems/ProblemsView.js";
import { activeSheet, useWorkbook } from "../use-session.js";
import { isOrdinary } from "./is-ordinary.js";

const FoundView = lazyExport(() => import("./FoundView.js"), "FoundView");

const mayHoldTables = ({ blocks }: Sheet): boolean => blocks.some(({ kind, rows }) => kind === "comment" && rows > 1);

/** A workbook without StarTables is searched for ordinary tables at once, and any other on request. */
export function ProblemsTab(): ReactElement {
  const workbook = useWorkbook();
  const [isAsked, setAsked] = useKeptState("problems: find", false);
  if (isOrdinary(workbook)) return <FoundView onConverted={setAsked} />;
  if (isAsked) return <FoundView onConverted={setAsked} onLeave={() => setAsked(false)} />;
  const offer = mayHoldTables(activeSheet(workbook)) && (
    <Hint>
      <Link inline style={{ fontSize: "inherit" }} onClick={() => setAsked(true)}>
        Check ordinary tables too
      </Link>
    </Hint>
  );
  return <ProblemsView aside={offer} />;
}
