import type { ReactElement, ReactNode } from "react";
import { PlanForm } from "../../common/PlanForm.js";
import { RowsPreview, type RowsPlanning } from "./RowsPreview.js";

interface Props extends RowsPlanning {
  readonly submit: string;
  readonly hint: string;
  readonly children: ReactNode;
}

/** A form that adds or deletes rows. It shows what the calculation needs for that. */
export function RowsForm({ submit, sheet, planner, hint, children }: Props): ReactElement {
  return (
    <PlanForm submit={submit} planner={planner} hint={hint}>
      {children}
      <RowsPreview sheet={sheet} planner={planner} />
    </PlanForm>
  );
}
