import { Button, Checkbox, Field, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { formOf, planDescribeTable, planMakeTemplate, type TableForm } from "../../../core/actions/describe-table.js";
import { planDropDowns } from "../../../core/actions/drop-downs.js";
import { sheetNames } from "../../../core/actions/names.js";
import type { Value } from "../../../core/model/table.js";
import { isGiven, valueText } from "../../../core/templates/match.js";
import { ChoiceField } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { activeSheet, useWorkbook } from "../../use-session.js";
import { ColumnField } from "../ColumnField.js";
import { useColumn, type Target, type TargetProps } from "../target.js";

const MOST_CHOICES_TAKEN = 200;

const presentForm = ({ sheet, block }: Target): TableForm => formOf(block, sheet.appliedSpecs?.get(block)?.own);

export function DescribeForm({ target }: TargetProps): ReactElement {
  // Until the first keystroke the form follows the sheet.
  const [draft, setDraft] = useState<{ shown: TableForm; form: TableForm }>();
  const { shown, form } = draft ?? { shown: presentForm(target), form: presentForm(target) };
  return (
    <PlanForm
      submit="Write the template lines"
      planner={(fresh, looks) => planDescribeTable(fresh, looks, target.table, shown, form)}
      onDone={() => setDraft(undefined)}
      hint="They go below the table. Its drop-downs and prompts are brought up to date."
    >
      <Fields target={target} form={form} onChange={(form) => setDraft({ shown, form })} />
    </PlanForm>
  );
}

export function MakeTemplateForm({ target }: TargetProps): ReactElement {
  const [form, setForm] = useState(() => presentForm(target));
  return (
    <PlanForm
      submit="Make the template"
      planner={(fresh) => planMakeTemplate(fresh, target.table, form)}
      hint="A copy without values goes on the sheet Templates. Every table of this name must then match it. This table is not changed."
    >
      <Fields target={target} form={form} onChange={setForm} />
    </PlanForm>
  );
}

function Fields({
  target,
  form,
  onChange,
}: TargetProps & { form: TableForm; onChange: (form: TableForm) => void }): ReactElement {
  const chosen = useColumn(target);
  const { name } = chosen.column;
  const entry = form.columns.find((column) => column.name === name) ?? {
    name,
    description: "",
    choices: "",
    isOptional: false,
  };
  const change = (part: Partial<typeof entry>): void =>
    onChange({ ...form, columns: [...form.columns.filter((column) => column !== entry), { ...entry, ...part }] });
  const valuesInUse = (): string =>
    [...new Set<Value>(chosen.column.values)].filter(isGiven).slice(0, MOST_CHOICES_TAKEN).map(valueText).join("\n");
  const lines = (label: string, value: string, set: (value: string) => void, hint?: string): ReactElement => (
    <Field size="small" label={label} hint={hint}>
      <Textarea rows={hint ? 4 : 2} resize="vertical" value={value} onChange={(_, data) => set(data.value)} />
    </Field>
  );
  return (
    <>
      {lines("About the table", form.description, (description) => onChange({ ...form, description }))}
      <Checkbox
        label="The table may be absent"
        checked={form.isOptional}
        onChange={(_, { checked }) => onChange({ ...form, isOptional: checked === true })}
      />
      <ColumnField target={target} chosen={chosen} />
      {lines("About the column", entry.description, (description) => change({ description }))}
      {lines(
        "Choices",
        entry.choices,
        (choices) => change({ choices }),
        "One a line. With none, any value is allowed.",
      )}
      <Button size="small" onClick={() => change({ choices: valuesInUse() })}>
        Take the values in the column
      </Button>
      <Checkbox
        label="The column may be absent"
        checked={entry.isOptional}
        onChange={(_, { checked }) => change({ isOptional: checked === true })}
      />
    </>
  );
}

export function DropDownsForm(): ReactElement {
  const workbook = useWorkbook();
  const [isEverywhere, setEverywhere] = useState(false);
  return (
    <PlanForm
      submit="Update the drop-downs"
      planner={(fresh, looks) =>
        planDropDowns(fresh, looks, isEverywhere ? sheetNames(fresh) : [activeSheet(workbook).grid.name])
      }
      hint="They are Excel's own, so they also help colleagues without the add-in. Validation that you made yourself stays."
    >
      <div>Gives onoff columns and columns with choices a drop-down, and shows descriptions as prompts.</div>
      <ChoiceField
        label="Where"
        value={isEverywhere}
        onChange={setEverywhere}
        options={[
          [false, "This sheet"],
          [true, "The whole workbook"],
        ]}
      />
    </PlanForm>
  );
}
