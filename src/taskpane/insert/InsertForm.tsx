import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { planInsertTable, type Place } from "../../core/actions/insert-table.js";
import { tableNames } from "../../core/actions/names.js";
import { combinedColumnSpec, isOptionalColumn } from "../../core/model/spec.js";
import { valueText } from "../../core/templates/match.js";
import { freeName } from "../../core/text/names.js";
import { list } from "../../core/text/wording.js";
import { ChoiceField, TextField } from "../common/fields.js";
import { Heading, Hint, Stack } from "../common/layout.js";
import { PlanForm } from "../common/PlanForm.js";
import { columnLabel } from "../common/column-label.js";
import { activeSheet, useCursor, useWorkbook } from "../use-session.js";
import type { PatternItem } from "./gallery.js";

export function InsertForm({ item: { pattern, isBuiltIn } }: { item: PatternItem }): ReactElement {
  const workbook = useWorkbook();
  const cursor = useCursor();
  const { table } = pattern.block;
  const [typedName, setName] = useState<string>();
  const [destinations, setDestinations] = useState(table.destinations.join(" "));
  const [transposed, setTransposed] = useState(table.transposed);
  const [isOnNewSheet, setOnNewSheet] = useState(false);
  const [without, setWithout] = useState<readonly string[]>([]);

  const name = typedName ?? (isBuiltIn ? freeName(table.name, tableNames(workbook)) : table.name);
  const place: Place = isOnNewSheet
    ? { newSheet: name }
    : { sheet: activeSheet(workbook).grid.name, row: cursor?.area.row };
  return (
    <PlanForm
      submit="Insert table"
      planner={(fresh, looks) =>
        planInsertTable(fresh, looks, place, { pattern, name, destinations, transposed, without })
      }
      hint="Room is made for it. Nothing is overwritten, and no block is split."
    >
      {pattern.description && <div style={{ whiteSpace: "pre-line" }}>{pattern.description}</div>}
      <TextField label="Name" value={name} onChange={setName} />
      <TextField label="Destinations" value={destinations} onChange={setDestinations} />
      <ChoiceField
        label="Layout"
        value={transposed}
        onChange={setTransposed}
        options={[
          [false, "Columns side by side"],
          [true, "Transposed: a line a column"],
        ]}
      />
      <ChoiceField
        label="Place"
        value={isOnNewSheet}
        onChange={setOnNewSheet}
        options={[
          [false, "At the cursor"],
          [true, "On a new sheet"],
        ]}
      />
      <Heading>Columns</Heading>
      <Stack>
        {table.columns.map((column, index) => {
          const { description, choices } = combinedColumnSpec({ own: pattern, patterns: [] }, column);
          const toggle = (isIn: boolean): void =>
            setWithout(isIn ? without.filter((other) => other !== column.name) : [...without, column.name]);
          return (
            <div key={index}>
              {isOptionalColumn(pattern, column.name) ? (
                <Checkbox
                  style={{ margin: "-6px -8px" }}
                  label={`${columnLabel(column)} (optional)`}
                  checked={!without.includes(column.name)}
                  onChange={(_, { checked }) => toggle(checked === true)}
                />
              ) : (
                columnLabel(column)
              )}
              <Hint>{description}</Hint>
              {choices.length > 0 && <Hint>One of {list(choices.map(valueText), "or", 8)}</Hint>}
            </div>
          );
        })}
      </Stack>
    </PlanForm>
  );
}
