import { useState, type ReactElement } from "react";
import { planAddRows } from "../../../core/actions/edit-rows.js";
import { planEditHeader, planTranspose } from "../../../core/actions/edit-table.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import type { TargetProps } from "../target.js";

export function AddRowsForm({ target }: TargetProps): ReactElement {
  const [amount, setAmount] = useState("1");
  const [place, setPlace] = useState<"end" | "after" | "before">("end");
  const atCursor = target.row === undefined ? 0 : target.row + Number(place === "after");
  const index = place === "end" ? Infinity : atCursor;
  return (
    <PlanForm
      submit="Add rows"
      planner={(fresh) => planAddRows(fresh, target.table, index, Number(amount))}
      hint="Their values start as missing (-), so the table stays valid while you fill them in."
    >
      <TextField label="How many" value={amount} onChange={setAmount} />
      <ChoiceField
        label="Place"
        value={place}
        onChange={setPlace}
        options={[
          ["end", "At the end"],
          ["after", "After the cursor's row"],
          ["before", "Before the cursor's row"],
        ]}
      />
    </PlanForm>
  );
}

export function HeaderForm({ target }: TargetProps): ReactElement {
  const { table } = target.block;
  const [name, setName] = useState(table.name);
  const [destinations, setDestinations] = useState(table.destinations.join(" "));
  return (
    <PlanForm submit="Save" planner={(fresh) => planEditHeader(fresh, target.table, { name, destinations })}>
      <TextField label="Name" value={name} onChange={setName} />
      <TextField
        label="Destinations"
        value={destinations}
        onChange={setDestinations}
        hint="What the table applies to, with spaces between, or all"
      />
    </PlanForm>
  );
}

export function TransposeForm({ target }: TargetProps): ReactElement {
  return (
    <PlanForm
      submit="Transpose table"
      planner={(fresh) => planTranspose(fresh, target.table)}
      hint="Programs read the same table either way. Formulas and formats go along; comments beside it stay."
    >
      <div>
        {target.block.table.transposed
          ? "Its columns will run down the sheet, side by side."
          : "Each column will become a line: name, unit, then its values to the right."}
      </div>
    </PlanForm>
  );
}
