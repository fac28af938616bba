import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellArea } from "../../core/model/address.js";
import { cellOf, NAME } from "../../core/model/layout.js";
import { locatedTables } from "../../core/templates/lines.js";
import { EmptyState } from "../common/EmptyState.js";
import { NoTables } from "../common/NoTables.js";
import { activeSheet, useSession, useWorkbook } from "../use-session.js";

const MOST_OFFERED = 6;

/** Stands in for a form while the cursor is in no table. Those of the current sheet come first. */
export function ChooseTable(): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const tables = locatedTables([...new Set([activeSheet(workbook), ...workbook.sheets])])
    .filter(({ block }) => block.table.columns.length > 0)
    .slice(0, MOST_OFFERED);
  if (tables.length === 0) return <NoTables title="This needs a StarTable" />;
  const buttons = tables.map(({ sheet, block }, index) => (
    <Button key={index} onClick={() => void session.goTo(sheet.grid.name, cellArea(cellOf(block, 0, NAME)))}>
      {block.table.name || "Table without a name"}
    </Button>
  ));
  return (
    <EmptyState title="Which table?" action={buttons}>
      Choose one, or click in any table that has columns.
    </EmptyState>
  );
}
