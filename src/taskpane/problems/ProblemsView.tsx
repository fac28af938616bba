import { Button, Select } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronUp16Regular, DocumentText16Regular } from "@fluentui/react-icons";
import { useDeferredValue, useEffect, useEffectEvent, useMemo, useState, type ReactElement } from "react";
import { tableBlocks, type Sheet } from "../../core/model/blocks.js";
import type { Severity } from "../../core/model/problem.js";
import { count } from "../../core/text/wording.js";
import { Framed, Line } from "../common/layout.js";
import { lazyExport, lazyPart } from "../common/lazy-export.js";
import { stepFrom } from "../common/list-items.js";
import { SearchField } from "../common/SearchField.js";
import { useKeptState } from "../common/use-kept-state.js";
import { useReturnFocus } from "../common/use-return-focus.js";
import { activeSheet, useRequest, useSession, useWorkbook } from "../use-session.js";
import { CoverageLine } from "./CoverageLine.js";
import { FixAllButton } from "./FixAllButton.js";
import { NoProblems } from "./NoProblems.js";
import { problemItems, type ProblemItem } from "./problem-items.js";
import { SettingNotes } from "./SettingNotes.js";
import { SeverityCounts } from "./SeverityCounts.js";

// A workbook without problems needs no list.
const ProblemList = lazyPart(() => import(/* webpackPrefetch: true */ "./ProblemList.js"), "ProblemList");
const CoveragePage = lazyExport(() => import("./CoveragePage.js"), "CoveragePage");
const ReportPage = lazyExport(() => import("./ReportPage.js"), "ReportPage");

const tableCount = (sheets: readonly Sheet[]): string => count(sheets.flatMap(tableBlocks).length, "table");

interface Props {
  /** Stands above all else. A view that has one is about the whole workbook at first. */
  readonly headline?: ReactElement;
  /** Stands below the filter. */
  readonly aside?: ReactElement | false;
}

export function ProblemsView({ headline, aside }: Props): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const [isWholeWorkbook, setWholeWorkbook] = useKeptState(
    headline ? "found: scope" : "problems: scope",
    Boolean(headline),
  );
  const [typed, setTyped] = useState("");
  const [hidden, setHidden] = useState<readonly Severity[]>([]);
  const [chosen, setChosen] = useState<{ key: string; index: number }>();

  const [opened, setOpened] = useState<readonly string[]>([]);
  const [page, setPage] = useState<"list" | "report" | "coverage">("list");
  const reportButton = useReturnFocus(page !== "report");
  const coverageLink = useReturnFocus(page !== "coverage");

  const query = useDeferredValue(typed);
  const sheets = useMemo(
    () => (isWholeWorkbook ? workbook.sheets : [activeSheet(workbook)]),
    [workbook, isWholeWorkbook],
  );
  const items = useMemo(() => problemItems(sheets, { query, hidden, opened }), [sheets, query, hidden, opened]);
  const current = useMemo(() => items.findIndex(({ key }) => key === chosen?.key), [items, chosen]);

  const choose = (item: ProblemItem | undefined): void => {
    if (!item || item.isHeading) return;
    const { group } = item;
    if (group && !group.isOpen) setOpened([...opened, group.cause]);
    else if (group && item.key === chosen?.key) setOpened(opened.filter((cause) => cause !== group.cause));
    setChosen({ key: item.key, index: items.indexOf(item) });
    void session.goTo(item.problem.sheet, item.problem.area);
  };
  // When the chosen problem has been fixed, the next one has taken its place.
  const step = (by: 1 | -1): void => {
    const gap = chosen ? Math.min(chosen.index, items.length) - (by > 0 ? 1 : 0) : -1;
    choose(stepFrom(items, current >= 0 ? current : gap, by));
  };
  useRequest("problems", (request) => {
    setPage("list");
    if (items.length > 0 || isWholeWorkbook) return step(request.step);
    setWholeWorkbook(true);
    session.ask({ ...request });
  });
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "F8") return;
    event.preventDefault();
    step(event.shiftKey ? -1 : 1);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  const stepButton = (by: 1 | -1, label: string, keys: string, icon: ReactElement): ReactElement => (
    <Button
      size="small"
      appearance="subtle"
      icon={icon}
      aria-label={label}
      title={`${label} (${keys})`}
      aria-keyshortcuts={keys}
      disabled={items.length === 0}
      onClick={() => step(by)}
    />
  );
  const toolbar = (
    <>
      {headline}
      <Line>
        <Select
          size="small"
          select={{ style: { minWidth: 0 } }}
          aria-label="Show problems of"
          value={isWholeWorkbook ? "workbook" : "sheet"}
          onChange={(_, { value }) => setWholeWorkbook(value === "workbook")}
        >
          <option value="sheet">This sheet ({tableCount([activeSheet(workbook)])})</option>
          <option value="workbook">Workbook ({tableCount(workbook.sheets)})</option>
        </Select>
        <FixAllButton sheets={sheets} />
        <Button
          ref={reportButton}
          size="small"
          appearance="subtle"
          icon={<DocumentText16Regular />}
          aria-label="Report"
          title="Copy the problems, or write them to a sheet"
          onClick={() => setPage("report")}
        />
      </Line>
      <SeverityCounts sheets={sheets} hidden={hidden} onChange={setHidden} />
      <Line>
        <SearchField label="Filter problems" value={typed} onChange={setTyped} />
        {stepButton(-1, "Previous problem", "Shift+F8", <ChevronUp16Regular />)}
        {stepButton(1, "Next problem", "F8", <ChevronDown16Regular />)}
      </Line>
      <CoverageLine ref={coverageLink} sheets={sheets} onOpen={() => setPage("coverage")} />
      <SettingNotes />
      {aside}
    </>
  );

  if (page === "report") return <ReportPage sheets={sheets} onBack={() => setPage("list")} />;
  if (page === "coverage") return <CoveragePage sheets={sheets} onBack={() => setPage("list")} />;

  return (
    <Framed toolbar={toolbar}>
      {items.length === 0 ? (
        <NoProblems
          sheets={sheets}
          onShowWorkbook={() => setWholeWorkbook(true)}
          onClearFilter={() => (setTyped(""), setHidden([]))}
        />
      ) : (
        <ProblemList items={items} current={current} onChoose={choose} namesSheets={isWholeWorkbook} />
      )}
    </Framed>
  );
}
