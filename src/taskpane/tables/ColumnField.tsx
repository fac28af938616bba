import type { ReactElement } from "react";
import { ChoiceField } from "../common/fields.js";
import { columnLabel } from "../common/column-label.js";
import type { ChosenColumn, Target } from "./target.js";

function columnOptions({ block }: Target): [number, string][] {
  return block.table.columns.map((column, index) => [index, columnLabel(column)]);
}

export function ColumnField({
  target,
  chosen,
  label = "Column",
}: {
  target: Target;
  chosen: ChosenColumn;
  label?: string;
}): ReactElement {
  return <ChoiceField label={label} value={chosen.index} onChange={chosen.choose} options={columnOptions(target)} />;
}
