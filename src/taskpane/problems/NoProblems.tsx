import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { tableBlocks, type Sheet } from "../../core/model/blocks.js";
import { count } from "../../core/text/wording.js";
import { EmptyState } from "../common/EmptyState.js";
import { NoTables } from "../common/NoTables.js";
import { StatusIcon } from "../common/StatusIcon.js";
import { useWorkbook } from "../use-session.js";

interface Props {
  readonly sheets: readonly Sheet[];
  readonly onShowWorkbook: () => void;
  readonly onClearFilter: () => void;
}

const problemCount = (sheets: readonly Sheet[]): number =>
  sheets.reduce((sum, { problems }) => sum + problems.length, 0);

/** Why the list is empty, and what to do next. */
export function NoProblems({ sheets, onShowWorkbook, onClearFilter }: Props): ReactElement {
  const everywhere = problemCount(useWorkbook().sheets);
  const here = problemCount(sheets);
  if (here > 0)
    return (
      <EmptyState title="Nothing matches the filter" action={<Button onClick={onClearFilter}>Clear the filter</Button>}>
        It hides {count(here, "problem")}.
      </EmptyState>
    );

  const tables = sheets.flatMap(tableBlocks).length;
  const action = everywhere > 0 && (
    <Button onClick={onShowWorkbook}>Show {count(everywhere, "problem")} on other sheets</Button>
  );
  return tables > 0 ? (
    <EmptyState
      icon={<StatusIcon status="success" size={32} />}
      title={`No problems in ${count(tables, "table")}`}
      action={action}
    >
      Carry on. Each edit is checked as you make it.
    </EmptyState>
  ) : (
    <NoTables title="No tables here yet">{action}</NoTables>
  );
}
