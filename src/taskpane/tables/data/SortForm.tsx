import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { planSort } from "../../../core/actions/table-data.js";
import type { SortKey } from "../../../core/operations/order.js";
import { ChoiceField } from "../../common/fields.js";
import { Halves, Row } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import { useSession } from "../../use-session.js";
import type { TargetProps } from "../target.js";

export function SortForm({ target }: TargetProps): ReactElement {
  const session = useSession();
  const names = target.block.table.columns.map(({ name }) => name);
  const [chosen, setKeys] = useState<readonly SortKey[]>();
  const keys = chosen ?? [{ column: names[target.column ?? 0] ?? "" }];
  const unused = names.find((name) => !keys.some(({ column }) => column === name));
  return (
    <PlanForm
      submit="Sort"
      planner={(fresh) => planSort(fresh, target.table, keys)}
      hint="P2 comes before P10, and missing values last. A row takes its formulas, formats and comment along. A running total stays and is worked out anew: you are asked if that changes a result."
    >
      {keys.map((key, index) => (
        <Halves key={index}>
          <ChoiceField
            label={index === 0 ? "By" : `Then by (${index + 1})`}
            value={key.column}
            onChange={(column) => setKeys(keys.with(index, { ...key, column }))}
            options={names.map((name) => [name, name])}
          />
          <ChoiceField
            label={index === 0 ? "Order" : `Order (${index + 1})`}
            value={key.descending ?? false}
            onChange={(descending) => setKeys(keys.with(index, { ...key, descending }))}
            options={[
              [false, "Ascending"],
              [true, "Descending"],
            ]}
          />
        </Halves>
      ))}
      <Row>
        <Button
          size="small"
          disabledFocusable={unused === undefined}
          onClick={() => unused !== undefined && setKeys([...keys, { column: unused }])}
        >
          Add a key
        </Button>
        <Button size="small" disabledFocusable={keys.length === 1} onClick={() => setKeys(keys.slice(0, -1))}>
          Remove a key
        </Button>
        <Button size="small" onClick={() => void session.apply((fresh) => planSort(fresh, target.table, "reverse"))}>
          Just reverse the rows
        </Button>
      </Row>
    </PlanForm>
  );
}
