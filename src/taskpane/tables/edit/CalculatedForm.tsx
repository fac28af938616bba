import { useMemo, useState, type ReactElement } from "react";
import { planAddCalculated, previewCalculated, scopeFor } from "../../../core/actions/calculated-column.js";
import { QUANTITY_FUNCTIONS } from "../../../core/calculation/quantities/compile.js";
import { attempt } from "../../common/attempt.js";
import { Callout } from "../../common/Callout.js";
import { TextField } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { useWorkbook } from "../../use-session.js";
import type { TargetProps } from "../target.js";
import { ExpressionField } from "./ExpressionField.js";
import { FormulaChange } from "./FormulaChange.js";

const BUILT_INS = [{ name: "pi", unit: "" }, ...QUANTITY_FUNCTIONS.map((name) => ({ name, unit: "function" }))];

export function CalculatedForm({ target: { table } }: TargetProps): ReactElement {
  const workbook = useWorkbook();
  const [name, setName] = useState("");
  const [expression, setExpression] = useState("");
  const [unit, setUnit] = useState("");
  const names = useMemo(() => [...scopeFor(workbook, table).scope.offered(), ...BUILT_INS], [workbook, table]);
  const { value, refusal } = useMemo(
    () => attempt(() => (expression.trim() ? previewCalculated(workbook, table, { expression, unit }) : undefined)),
    [workbook, table, expression, unit],
  );
  return (
    <PlanForm
      submit="Add column"
      planner={value && ((fresh) => planAddCalculated(fresh, table, { name, expression, unit }))}
      onDone={() => (setName(""), setExpression(""), setUnit(""))}
      hint="Write with column names, as in pi * (D - t) * t. tower.height is a one-row table's value, and 3[mm] a number with a unit. The column gets ordinary Excel formulas, with the conversion factors put in."
    >
      <TextField label="Name" value={name} onChange={setName} />
      <ExpressionField label="Expression" value={expression} onChange={setExpression} names={names} />
      <TextField
        label="Unit"
        value={unit}
        onChange={setUnit}
        placeholder={value?.unit}
        hint="Leave it empty to take the unit that the expression gives."
      />
      <div role="status">
        {refusal && <Callout intent="warning">{refusal}</Callout>}
        {value && (
          <Callout intent="info">
            <b>Unit: {value.unit}</b>
            <FormulaChange place={value.address} after={value.formula} />
            {value.result !== undefined && <b>= {value.result}</b>}
          </Callout>
        )}
      </div>
    </PlanForm>
  );
}
