import { useCallback, useDeferredValue, useState, type ReactElement, type ReactNode } from "react";
import { tableNames } from "../../../core/actions/names.js";
import { planAddTables } from "../../../core/actions/table-data.js";
import type { Planner } from "../../../core/edits/plan.js";
import { rowCount, type Table } from "../../../core/model/table.js";
import type { Workbook } from "../../../core/model/workbook.js";
import { describeConflict, type Conflict } from "../../../core/operations/combine.js";
import type { Pausable } from "../../../core/support/pausable.js";
import { freeName } from "../../../core/text/names.js";
import { count } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { FirstRows } from "../../common/FirstRows.js";
import { Hint } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import { usePreview } from "../../common/use-awaited.js";
import { useWorkbook } from "../../use-session.js";
import type { Target } from "../target.js";

export interface Result {
  readonly table: Table;
  readonly children?: readonly Table[];
  readonly conflicts?: readonly Conflict[];
}

interface Props {
  readonly target: Target;
  /** What the new table's name ends in, unless the user gives another. */
  readonly suffix: string;
  /** Called for the preview, and again on a fresh reading. Keep it stable between keystrokes. */
  readonly work: (workbook: Workbook) => Pausable<Result>;
  readonly children: ReactNode;
}

const CONFLICTS_SHOWN = 200;

/** Previews what an operation gives, and adds it as a new table. The tables it came from stay as they are. */
export function ResultForm({ target, suffix, work, children }: Props): ReactElement {
  const workbook = useWorkbook();
  const [typedName, setName] = useState<string>();
  const [isOnNewSheet, setOnNewSheet] = useState(false);
  const shownWork = useDeferredValue(work);
  const { value, refusal, waiting } = usePreview(useCallback(() => shownWork(workbook), [workbook, shownWork]));
  const name = typedName ?? freeName(`${target.table.name}_${suffix}`, tableNames(workbook));
  const planner: Planner = function* (fresh, looks) {
    const { table, children = [] } = yield* work(fresh);
    const tables = [{ ...table, name: name.trim() }, ...children];
    return planAddTables(fresh, looks, tables, isOnNewSheet ? "newSheet" : target.table);
  };
  return (
    <PlanForm
      submit={value?.children ? `Add ${count(value.children.length + 1, "table")}` : "Add as a new table"}
      planner={value && planner}
      hint="It holds values, not formulas. Nothing else is changed."
    >
      {children}
      {waiting}
      {refusal && <Callout intent="warning">{refusal}</Callout>}
      {value && <Preview {...value} source={target.block.table} />}
      <TextField label="New table's name" value={name} onChange={setName} />
      <ChoiceField
        label="Place"
        value={isOnNewSheet}
        onChange={setOnNewSheet}
        options={[
          [false, "Below this table"],
          [true, "On a new sheet"],
        ]}
      />
    </PlanForm>
  );
}

function Preview({ table, conflicts = [], source }: Result & { source: Table }): ReactElement {
  const { sheets } = useWorkbook();
  return (
    <>
      <FirstRows table={table} source={source} sheets={sheets} />
      <Hint>{count(rowCount(table), "row")} in all</Hint>
      {conflicts.length > 0 && (
        <Callout intent="warning">
          <details open={conflicts.length <= 5}>
            <summary>{count(conflicts.length, "conflict")}: the first value wins</summary>
            {conflicts.slice(0, CONFLICTS_SHOWN).map((conflict, index) => (
              <div key={index}>{describeConflict(conflict)}</div>
            ))}
            {conflicts.length > CONFLICTS_SHOWN && "The command line lists them all."}
          </details>
        </Callout>
      )}
    </>
  );
}
