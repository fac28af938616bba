import { useCallback, useState, type ReactElement } from "react";
import { planAddRows, planDeleteRows } from "../../../core/actions/edit-rows.js";
import { planEditHeader, planTranspose } from "../../../core/actions/edit-table.js";
import { cellOf, placeOf } from "../../../core/model/layout.js";
import { shownAt } from "../../../core/model/shown-cell.js";
import { rowCount } from "../../../core/model/table.js";
import type { Workbook } from "../../../core/model/workbook.js";
import { count, list } from "../../../core/text/wording.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { useCursor } from "../../use-session.js";
import type { TargetProps } from "../target.js";
import { RowsForm } from "./RowsForm.js";

export function AddRowsForm({ target }: TargetProps): ReactElement {
  const [amount, setAmount] = useState("1");
  const [place, setPlace] = useState<"end" | "after" | "before">("end");
  const atCursor = target.row === undefined ? 0 : target.row + Number(place === "after");
  const index = place === "end" ? Infinity : atCursor;
  const { sheet, row, name } = target.table;
  const planner = useCallback(
    (workbook: Workbook) => planAddRows(workbook, { sheet, row, name }, index, Number(amount)),
    [sheet, row, name, index, amount],
  );
  return (
    <RowsForm
      submit="Add rows"
      sheet={sheet}
      planner={planner}
      hint="Calculated columns get their formulas, and ranges over a whole column grow. What those formulas read is left empty for you to type. Other values start as missing (-)."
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
    </RowsForm>
  );
}

export function DeleteRowsForm({ target: { sheet, block, table, row } }: TargetProps): ReactElement {
  const area = useCursor()?.area;
  const last = area && placeOf(block, { row: area.row + area.rows - 1, column: area.column + area.columns - 1 }).row;
  const isInside = row !== undefined && last !== undefined && last < rowCount(block.table);
  const [at, amount] = isInside ? [row, last - row + 1] : [0, 0];
  const planner = useCallback((workbook: Workbook) => planDeleteRows(workbook, table, at, amount), [table, at, amount]);
  const keys = Array.from({ length: amount }, (_, offset) => shownAt(sheet.grid, cellOf(block, 0, at + offset)));
  return (
    <RowsForm
      submit={`Delete ${isInside ? count(amount, "row") : "rows"}`}
      sheet={table.sheet}
      planner={isInside ? planner : undefined}
      hint="Chains close over the gap, and ranges shrink. Rows that are hidden within the selection go too. Undo brings them back."
    >
      <div>{isInside ? `Selected: ${list(keys)}` : "Select the rows to delete, within the table's values."}</div>
    </RowsForm>
  );
}

export function HeaderForm({ target }: TargetProps): ReactElement {
  const { table } = target.block;
  const [name, setName] = useState(table.name);
  const [destinations, setDestinations] = useState(table.destinations.join(" "));
  return (
    <PlanForm
      submit="Save"
      planner={(fresh) => planEditHeader(fresh, target.table, { name, destinations })}
      hint="Values and template lines that name this table through use_template follow a new name."
    >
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
