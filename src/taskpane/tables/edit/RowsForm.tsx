import { useCallback, useDeferredValue, useMemo, type ReactElement, type ReactNode } from "react";
import { refuseHazards } from "../../../core/edits/hazards.js";
import type { Plan } from "../../../core/edits/plan.js";
import { previewFormulas, type FormulaPreview } from "../../../core/edits/preview-formulas.js";
import type { Workbook } from "../../../core/model/workbook.js";
import { asStage } from "../../../core/support/pausable.js";
import { count } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { Hint } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import { usePreview } from "../../common/use-awaited.js";
import { useWorkbook } from "../../use-session.js";
import { FormulaChange } from "./FormulaChange.js";

const FORMULAS_SHOWN = 30;

interface Props {
  readonly submit: string;
  /** The table's sheet. */
  readonly sheet: string;
  /** Called for the preview whenever it is another function, and again on a fresh reading. */
  readonly planner: ((workbook: Workbook) => Plan) | undefined;
  readonly hint: string;
  readonly children: ReactNode;
}

/** A form that adds or deletes rows. It shows what the calculation needs for that. */
export function RowsForm({ submit, sheet, planner, hint, children }: Props): ReactElement {
  const workbook = useWorkbook();
  const shown = useDeferredValue(useMemo(() => ({ planner, workbook }), [planner, workbook]));
  const { value, refusal, waiting } = usePreview(
    useCallback(
      function* () {
        const edits = shown.planner?.(shown.workbook).edits ?? [];
        yield* asStage(refuseHazards(edits, shown.workbook), 0.5, 0.8);
        return previewFormulas(edits, shown.workbook, sheet);
      },
      [shown, sheet],
    ),
  );
  return (
    <PlanForm submit={submit} planner={planner} hint={hint}>
      {children}
      {waiting}
      {refusal && <Callout intent="warning">{refusal}</Callout>}
      {value && value.structure.length > 0 && (
        <Callout intent="info">
          {value.structure.map((words) => (
            <div key={words}>{words}</div>
          ))}
          <Formulas title="Filled in" formulas={value.filled} />
          <Formulas title="Changed to follow" formulas={value.changed} showsBefore />
        </Callout>
      )}
    </PlanForm>
  );
}

interface FormulasProps {
  readonly title: string;
  readonly formulas: readonly FormulaPreview[];
  readonly showsBefore?: boolean;
}

function Formulas({ title, formulas, showsBefore }: FormulasProps): ReactElement | null {
  if (formulas.length === 0) return null;
  return (
    <div style={{ marginTop: 8 }}>
      <b>{title}</b>
      {formulas.slice(0, FORMULAS_SHOWN).map(({ address, alike, before, after }) => (
        <FormulaChange
          key={address}
          place={address}
          alike={alike}
          before={showsBefore ? before : undefined}
          after={after}
        />
      ))}
      {formulas.length > FORMULAS_SHOWN && <Hint>and {count(formulas.length - FORMULAS_SHOWN, "more formula")}</Hint>}
    </div>
  );
}
