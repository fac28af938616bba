import { useCallback, useDeferredValue, useMemo, type ReactElement } from "react";
import { refuseHazards } from "../../../core/edits/hazards.js";
import { Looks } from "../../../core/edits/looks.js";
import { planWith, type Planner } from "../../../core/edits/plan.js";
import { previewFormulas, type FormulaPreview } from "../../../core/edits/preview-formulas.js";
import { asStage } from "../../../core/support/pausable.js";
import { count } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { Hint } from "../../common/layout.js";
import { usePreview } from "../../common/use-awaited.js";
import { useWorkbook } from "../../use-session.js";
import { FormulaChange } from "./FormulaChange.js";

const FORMULAS_SHOWN = 30;

export interface RowsPlanning {
  /** The table's sheet. */
  readonly sheet: string;
  /** Called for the preview whenever it is another function. */
  readonly planner: Planner | undefined;
}

/** What the calculation needs when a plan adds or deletes rows. */
export function RowsPreview({ sheet, planner }: RowsPlanning): ReactElement {
  const workbook = useWorkbook();
  const shown = useDeferredValue(useMemo(() => ({ planner, workbook }), [planner, workbook]));
  const { value, refusal, waiting } = usePreview(
    useCallback(
      function* () {
        if (!shown.planner) return undefined;
        const { edits, note } = yield* asStage(planWith(shown.planner, shown.workbook, new Looks()), 0, 0.5);
        yield* asStage(refuseHazards(edits, shown.workbook), 0.5, 0.8);
        const formulas = previewFormulas(edits, shown.workbook, sheet);
        return { ...formulas, lines: [...formulas.structure, ...(note ? [note] : [])] };
      },
      [shown, sheet],
    ),
  );
  return (
    <>
      {waiting}
      {refusal && <Callout intent="warning">{refusal}</Callout>}
      {value && value.lines.length > 0 && (
        <Callout intent="info">
          {value.lines.map((words) => (
            <div key={words}>{words}</div>
          ))}
          <Formulas title="Filled in" formulas={value.filled} />
          <Formulas title="Changed to follow" formulas={value.changed} showsBefore />
        </Callout>
      )}
    </>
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
          before={showsBefore && before !== after ? before : undefined}
          after={after}
        />
      ))}
      {formulas.length > FORMULAS_SHOWN && <Hint>and {count(formulas.length - FORMULAS_SHOWN, "more formula")}</Hint>}
    </div>
  );
}
