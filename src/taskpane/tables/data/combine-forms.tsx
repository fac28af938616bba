import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { tableNames } from "../../../core/actions/names.js";
import { soundTable } from "../../../core/actions/table-data.js";
import { planAppend, planMergeInto } from "../../../core/actions/take-rows.js";
import { unitsOf } from "../../../core/calculation/sheet-policy.js";
import { StarTableError } from "../../../core/model/errors.js";
import { refOf, type Workbook } from "../../../core/model/workbook.js";
import { requireColumn } from "../../../core/operations/columns.js";
import { mergeTables, uniqueRows } from "../../../core/operations/combine.js";
import { joinChildren, splitTable } from "../../../core/operations/nest.js";
import type { Pausable } from "../../../core/support/pausable.js";
import { locatedTables } from "../../../core/templates/lines.js";
import { ColumnField } from "../ColumnField.js";
import { RowsForm } from "../edit/RowsForm.js";
import { useColumn, type TargetProps } from "../target.js";
import { useKeys, useOtherTable } from "./fields.js";
import { ResultForm, type Result } from "./ResultForm.js";

function useZeroRule(): { zeroIsMissing: boolean; field: ReactElement } {
  const [zeroIsMissing, set] = useState(false);
  return {
    zeroIsMissing,
    field: (
      <Checkbox
        label="Zero and off give way to other values"
        checked={zeroIsMissing}
        onChange={(_, { checked }) => set(checked === true)}
      />
    ),
  };
}

export function UniqueForm({ target }: TargetProps): ReactElement {
  const { keys, field } = useKeys(target);
  const zero = useZeroRule();
  return (
    <ResultForm
      target={target}
      suffix="unique"
      work={(workbook) => uniqueRows(soundTable(workbook, target.table), keys, zero)}
    >
      <div>Rows with one key become one. The first value that is there wins.</div>
      {field}
      {zero.field}
    </ResultForm>
  );
}

export function MergeForm({ target }: TargetProps): ReactElement {
  const { keys, field } = useKeys(target);
  const zero = useZeroRule();
  const second = useOtherTable(target, "With");
  const work = (workbook: Workbook): Pausable<Result> => {
    if (!second.other) throw new StarTableError("Merging takes two tables.");
    return mergeTables(
      soundTable(workbook, target.table),
      soundTable(workbook, second.other),
      keys,
      unitsOf(workbook.sheets),
      zero,
    );
  };
  return (
    <ResultForm target={target} suffix="merged" work={work}>
      <div>Every row of both tables, matched by key, in this table's units.</div>
      {second.field}
      {field}
      {zero.field}
    </ResultForm>
  );
}

export function MergeIntoForm({ target }: TargetProps): ReactElement {
  const { keys, field } = useKeys(target);
  const { other, field: otherField } = useOtherTable(target, "Rows of");
  const { table } = target;
  return (
    <RowsForm
      submit="Merge the rows"
      sheet={table.sheet}
      planner={other && ((workbook) => planMergeInto(workbook, table, soundTable(workbook, other), keys))}
      hint="Rows with a new key are added and join the calculation. The others only fill gaps: no value or formula of this table is overwritten."
    >
      {otherField}
      {field}
    </RowsForm>
  );
}

export function AppendForm({ target }: TargetProps): ReactElement {
  const { other, field } = useOtherTable(target, "Rows of");
  const { table } = target;
  const planner = useMemo(
    () => other && ((workbook: Workbook) => planAppend(workbook, table, soundTable(workbook, other))),
    [table, other],
  );
  return (
    <RowsForm
      submit="Append the rows"
      sheet={table.sheet}
      planner={planner}
      hint="Columns match by name, and values are converted to this table's units. Its calculated columns get their own formulas instead, and ranges over a whole column grow."
    >
      {field}
    </RowsForm>
  );
}

export function SplitForm({ target }: TargetProps): ReactElement {
  const { keys, field } = useKeys(target);
  function* work(workbook: Workbook): Pausable<Result> {
    const { parent, children } = yield* splitTable(soundTable(workbook, target.table), keys, tableNames(workbook));
    return { table: parent, children };
  }
  return (
    <ResultForm target={target} suffix="index" work={work}>
      <div>A child table for each key, and this index that names them.</div>
      {field}
    </ResultForm>
  );
}

export function JoinForm({ target }: TargetProps): ReactElement {
  const chosen = useColumn({ ...target, column: target.column ?? target.block.table.columns.length - 1 });
  function* work(workbook: Workbook): Pausable<Result> {
    const parent = soundTable(workbook, target.table);
    const named = new Set<unknown>(requireColumn(parent, chosen.column.name).values);
    const children = locatedTables(workbook.sheets).filter(
      ({ sheet, block }) => named.has(block.table.name) && !sheet.appliedSpecs?.get(block)?.own?.isTemplate,
    );
    return {
      table: yield* joinChildren(
        parent,
        chosen.column.name,
        children.map(({ sheet, block }) => soundTable(workbook, refOf(sheet, block))),
        unitsOf(workbook.sheets),
      ),
    };
  }
  return (
    <ResultForm target={target} suffix="joined" work={work}>
      <div>Each row of this table beside the rows of the child table that it names.</div>
      <ColumnField target={target} chosen={chosen} label="Column that names the children" />
    </ResultForm>
  );
}
