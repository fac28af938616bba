import { useState, type ReactElement } from "react";
import {
  planAddColumns,
  planDeleteColumn,
  planMoveColumn,
  planRenameColumn,
  planSetDecimals,
} from "../../../core/actions/edit-columns.js";
import { count, quote } from "../../../core/text/wording.js";
import { supports } from "../../../excel/office.js";
import { ChoiceField, TextField, type Choice } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { ColumnField } from "../ColumnField.js";
import { useColumn, type TargetProps } from "../target.js";

const UNIT_HINT = "text, datetime, onoff, - for a plain number, or a unit such as kN";

const places = (names: readonly string[]): Choice<number>[] => [
  [0, "First"],
  ...names.map((name, index): Choice<number> => [index + 1, `After ${name}`]),
];

export function AddColumnForm({ target }: TargetProps): ReactElement {
  const names = target.block.table.columns.map(({ name }) => name);
  const [name, setName] = useState("");
  const [unit, setUnit] = useState("");
  const [chosen, setChosen] = useState<number>();
  const place = Math.min(chosen ?? (target.column ?? names.length) + 1, names.length);
  return (
    <PlanForm
      submit="Add column"
      planner={(fresh) => planAddColumns(fresh, target.table, place, [{ name, unit }])}
      onDone={() => (setName(""), setChosen(undefined))}
      hint="Its values start as missing. Tables above and below are not touched."
    >
      <TextField label="Name" value={name} onChange={setName} />
      <TextField label="Unit" value={unit} onChange={setUnit} hint={UNIT_HINT} />
      <ChoiceField label="Place" value={place} onChange={setChosen} options={places(names)} />
    </PlanForm>
  );
}

export function RenameColumnForm({ target }: TargetProps): ReactElement {
  const chosen = useColumn(target);
  const [name, setName] = useState("");
  return (
    <PlanForm
      submit="Rename column"
      planner={(fresh) => planRenameColumn(fresh, chosen.ref, name)}
      onDone={() => setName("")}
      hint="Its template lines follow, and so do the expressions that read it as a parameter."
    >
      <ColumnField target={target} chosen={chosen} />
      <TextField label="New name" value={name} onChange={setName} />
    </PlanForm>
  );
}

export function MoveColumnForm({ target }: TargetProps): ReactElement {
  const chosen = useColumn(target);
  const [place, setPlace] = useState(0);
  const others = target.block.table.columns.filter((column) => column !== chosen.column).map(({ name }) => name);
  const index = Math.min(place, others.length);
  return (
    <PlanForm
      submit="Move column"
      planner={(fresh) => planMoveColumn(fresh, chosen.ref, index)}
      hint="Formulas and formats go along, and formulas that refer to the column follow it."
    >
      <ColumnField target={target} chosen={chosen} />
      <ChoiceField label="Place" value={index} onChange={setPlace} options={places(others)} />
    </PlanForm>
  );
}

const UNSEEN_NOTES = " Any Excel notes on these cells are lost for good: this Excel does not show them to add-ins.";

export function DeleteColumnForm({ target }: TargetProps): ReactElement {
  const chosen = useColumn(target);
  const { name, values } = chosen.column;
  return (
    <PlanForm
      submit="Delete column"
      planner={(fresh) => planDeleteColumn(fresh, chosen.ref)}
      hint={`Deletes ${quote(name)}, its ${count(values.length, "value")} and its template lines. Undo brings them back.${supports("1.18") ? "" : UNSEEN_NOTES}`}
    >
      <ColumnField target={target} chosen={chosen} />
    </PlanForm>
  );
}

const DECIMALS: Choice<number | null>[] = [
  [null, "As many as there are"],
  ...Array.from({ length: 10 }, (_, digits): Choice<number> => [digits, `${digits}, as in ${Math.PI.toFixed(digits)}`]),
];

export function DecimalsForm({ target }: TargetProps): ReactElement {
  const chosen = useColumn(target);
  const [decimals, setDecimals] = useState<number | null>(2);
  return (
    <PlanForm
      submit="Set decimals"
      planner={(fresh) => planSetDecimals(fresh, chosen.ref, decimals)}
      hint="Only what is shown changes. Programs still read every digit."
    >
      <ColumnField target={target} chosen={chosen} />
      <ChoiceField label="Decimals" value={decimals} onChange={setDecimals} options={DECIMALS} />
    </PlanForm>
  );
}
