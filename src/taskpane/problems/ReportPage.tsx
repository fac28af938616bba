import type { ReactElement } from "react";
import { planReportSheet, reportRows } from "../../core/document/problem-report.js";
import type { Sheet } from "../../core/model/blocks.js";
import { guardFormula } from "../../files/csv/formula-guard.js";
import { CopyButton } from "../common/CopyButton.js";
import { PlanForm } from "../common/PlanForm.js";
import { SubPage } from "../common/SubPage.js";
import { today } from "../common/today.js";
import { useAsShown, useWorkbook } from "../use-session.js";

/** The problems for someone else: as text to paste, or on a sheet of their own. */
export function ReportPage({ sheets, onBack }: { sheets: readonly Sheet[]; onBack: () => void }): ReactElement {
  const workbook = useWorkbook();
  const asShown = useAsShown();
  const names = sheets.map(({ grid }) => grid.name);
  const [[summary] = []] = reportRows(workbook, sheets, today());
  const asText = (): string =>
    reportRows(workbook, sheets, today())
      .map((cells) => cells.map((cell) => guardFormula(cell.replaceAll("\t", " "))).join("\t"))
      .join("\n");
  return (
    <SubPage title="Report for a reviewer" onBack={onBack}>
      <PlanForm
        submit="Write to a new sheet"
        planner={asShown((fresh) => planReportSheet(fresh, names, today()))}
        hint="The sheet holds no table, so programs that read the workbook skip it."
      >
        <div>{summary}</div>
        <CopyButton label="Copy as text" text={asText} />
      </PlanForm>
    </SubPage>
  );
}
