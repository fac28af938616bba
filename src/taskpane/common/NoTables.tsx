import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { tableBlocks } from "../../core/model/blocks.js";
import { loadFormulaParser } from "../../core/syntax/formula-parser.js";
import { activeSheet, useSession, useWorkbook } from "../use-session.js";
import { EmptyState } from "./EmptyState.js";

/** The ways to a first table. `children` are further buttons. */
export function NoTables({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const sheet = activeSheet(workbook);
  const hasOrdinaryCells = sheet.blocks.some(({ kind }) => kind === "comment");
  const isFirst = workbook.sheets.flatMap(tableBlocks).length === 0;
  const addExample = async (): Promise<void> => {
    const [{ planExample }] = await Promise.all([import("../../core/actions/example.js"), loadFormulaParser()]);
    session.show("problems");
    await session.apply((fresh) => planExample(fresh, sheet.grid.name));
  };
  const buttons = (
    <>
      {children}
      {hasOrdinaryCells && (
        <Button appearance="primary" onClick={() => session.ask({ view: "tables", action: "Make this a StarTable" })}>
          Make the selection a StarTable
        </Button>
      )}
      {isFirst && (
        <Button
          appearance={hasOrdinaryCells ? "secondary" : "primary"}
          onClick={() => void addExample().catch((error: unknown) => session.fail(error))}
        >
          Try a small example
        </Button>
      )}
      <Button onClick={() => session.show("insert")}>Insert a table</Button>
      <Button onClick={() => session.show("files")}>Import a file</Button>
    </>
  );
  return (
    <EmptyState title={title} action={buttons}>
      A StarTable has a name, and a unit for each column.
    </EmptyState>
  );
}
