import { Button } from "@fluentui/react-components";
import { Fragment, useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { tableBlocks, type Sheet } from "../../core/model/blocks.js";
import type { TableRef } from "../../core/model/workbook.js";
import { Framed, Line } from "../common/layout.js";
import { lazyExport } from "../common/lazy-export.js";
import { SearchField } from "../common/SearchField.js";
import { SubPage } from "../common/SubPage.js";
import { useReturnFocus } from "../common/use-return-focus.js";
import { isOrdinary } from "../found/is-ordinary.js";
import { activeSheet, useCursor, useRequest, useWorkbook } from "../use-session.js";
import { ActionList } from "./ActionList.js";
import { actionTitled, isPossible, PRETTIFY, type Action } from "./actions.js";
import { ChooseTable } from "./ChooseTable.js";
import { Outline } from "./Outline.js";
import { targetAt, targetOf, type Target } from "./target.js";

const Explain = lazyExport(() => import("../explain/Explain.js"), "Explain");

const WithFound = lazyExport(() => import("../found/WithFound.js"), "WithFound");

const calculates = (sheet: Sheet): boolean =>
  Boolean(sheet.grid.formulas?.size) ||
  tableBlocks(sheet).some(({ table }) => table.columns.some(({ expressions }) => expressions.size > 0));

export function TablesView(): ReactElement {
  const [query, setQuery] = useState("");
  const deferredQuery = useDeferredValue(query);
  const [page, setPage] = useState<"outline" | "actions" | Action>("outline");
  const actionsButton = useReturnFocus(page === "outline");
  const { sheet, area } = useCursor() ?? {};
  const workbook = useWorkbook();
  const [held, setHeld] = useState<TableRef>();
  const target = useMemo(
    () => (held ? targetOf(workbook, held) : sheet && area && targetAt({ sheet, area })),
    [workbook, held, sheet, area],
  );
  const sheetName = activeSheet(workbook).grid.name;
  const place = target ? `Table ${target.table.name}` : `Sheet ${sheetName}`;
  const toOutline = (): void => (setHeld(undefined), setPage("outline"));
  const open = (action: Action): void => (setHeld(action.stays ? target?.table : undefined), setPage(action));

  useRequest("tables", ({ action: title }) => {
    const action = actionTitled(title);
    return action ? open(action) : setPage("actions");
  });

  if (page === "actions")
    return (
      <SubPage title="Actions" subtitle={place} onBack={toOutline}>
        <ActionList onChoose={open} />
      </SubPage>
    );
  if (page !== "outline")
    return (
      <SubPage title={page.title} subtitle={page.needs ? place : `Sheet ${sheetName}`} onBack={toOutline}>
        <ActionForm action={page} target={target} onBack={toOutline} />
      </SubPage>
    );

  const toolbar = (
    <Line>
      <SearchField label="Search" value={query} onChange={setQuery} />
      <Button size="small" onClick={() => setPage(PRETTIFY)}>
        Prettify
      </Button>
      <Button
        ref={actionsButton}
        size="small"
        appearance="primary"
        title={`Actions for ${place}`}
        onClick={() => setPage("actions")}
      >
        Actions
      </Button>
    </Line>
  );
  const Tables = isOrdinary(workbook) ? WithFound : Fragment;
  return (
    <Framed toolbar={toolbar}>
      <Tables>
        <div style={{ display: "flex", flexDirection: "column", height: "100%" }}>
          <div style={{ flex: 1, minHeight: 0 }}>
            <Outline query={deferredQuery} onClear={() => setQuery("")} />
          </div>
          {workbook.sheets.some(calculates) && <Explain />}
        </div>
      </Tables>
    </Framed>
  );
}

/** A form starts afresh when the cursor goes to another table. */
function ActionForm({ action, target, onBack }: { action: Action; target?: Target; onBack: () => void }): ReactElement {
  if (!action.needs) return <action.Form target={target} onBack={onBack} />;
  if (!target || !isPossible(action, target)) return <ChooseTable />;
  return <action.Form key={`${target.table.sheet}!${target.table.row}`} target={target} />;
}
