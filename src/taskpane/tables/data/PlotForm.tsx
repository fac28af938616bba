import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { cellArea } from "../../../core/model/address.js";
import { cellOf } from "../../../core/model/layout.js";
import type { Column, NumberColumn } from "../../../core/model/table.js";
import { groupBy } from "../../../core/support/group-by.js";
import { CellLink } from "../../common/CellLink.js";
import { DataTable } from "../../common/DataTable.js";
import { ActionButton } from "../../common/ActionButton.js";
import { EmptyState } from "../../common/EmptyState.js";
import { ChoiceField } from "../../common/fields.js";
import { Hint, Page } from "../../common/layout.js";
import { useSession } from "../../use-session.js";
import { columnLabel } from "../../common/column-label.js";
import type { TargetProps } from "../target.js";
import { Chart } from "./Chart.js";
import { ColumnChecks } from "./fields.js";

const ROW_NUMBER = "";
const PLOTTED_AT_FIRST = 4;
/** Names that mean a position along a pile or a borehole. */
const POSITION = /^(?:z|x|depth|level|elev|time|t)(?:_|$)/i;

export function PlotForm({ target: { block, table, column: cursor } }: TargetProps): ReactElement {
  const session = useSession();
  const { columns } = block.table;
  const numbers = useMemo(() => columns.filter((column) => column.type === "number"), [columns]);
  const axes = columns.filter(({ type }) => type === "number" || type === "datetime");
  const [xName, setXName] = useState(
    () =>
      (axes.length > 1
        ? axes.find((column) => column === columns[0] || POSITION.test(column.name))?.name
        : undefined) ?? ROW_NUMBER,
  );
  const [ticked, setTicked] = useState<readonly string[]>(() => {
    const names = numbers.map(({ name }) => name).filter((name) => name !== xName);
    const atCursor = names.filter((name) => name === columns[cursor ?? -1]?.name);
    return atCursor.length > 0 ? atCursor : names.slice(0, PLOTTED_AT_FIRST);
  });
  const [isDownwards, setDownwards] = useState(/^depth/i.test(xName));
  const x = axes.find(({ name }) => name === xName);
  // One chart a unit, or millimetres would flatten metres.
  const charts = useMemo(
    () => [
      ...groupBy(
        numbers.filter(({ name }) => ticked.includes(name)),
        ({ unit }) => unit,
      ),
    ],
    [numbers, ticked],
  );
  const summaries = useMemo(() => numbers.map(summarise), [numbers]);
  if (numbers.length === 0)
    return (
      <EmptyState title="Nothing to plot" action={<ActionButton title="Add a column" />}>
        This table has no column of numbers.
      </EmptyState>
    );

  const cellAt = (column: Column, row: number) => cellArea(cellOf(block, columns.indexOf(column), row));
  const link = (column: NumberColumn, row: number): ReactElement | string =>
    row < 0 ? (
      "-"
    ) : (
      <CellLink sheet={table.sheet} area={cellAt(column, row)}>
        {String(Number(column.values[row]?.toPrecision(6)))}
      </CellLink>
    );
  return (
    <Page>
      {charts.map(([unit, series]) => (
        <Chart
          key={unit}
          x={x}
          series={series}
          isDownwards={isDownwards}
          onPick={(column, row) => void session.goTo(table.sheet, cellAt(column, row))}
        />
      ))}
      <Hint>Click a point or a number to go to its cell.</Hint>
      <DataTable
        label="Extremes"
        headings={["Column", "Min", "Max", "Missing"]}
        rows={summaries.map(({ column, least, most, missing }) => [
          columnLabel(column),
          link(column, least),
          link(column, most),
          missing,
        ])}
      />
      <ChoiceField
        label="Against"
        value={x?.name ?? ROW_NUMBER}
        onChange={setXName}
        options={[
          [ROW_NUMBER, "The row's number"],
          ...axes.map((column) => [column.name, columnLabel(column)] as const),
        ]}
      />
      <Checkbox
        label="Downwards, as depth"
        checked={isDownwards}
        onChange={(_, { checked }) => setDownwards(checked === true)}
      />
      <ColumnChecks label="Columns" names={numbers.map(({ name }) => name)} chosen={ticked} onChange={setTicked} />
    </Page>
  );
}

/** The rows of the extremes, or -1, and how many values are missing. */
function summarise(column: NumberColumn): { column: NumberColumn; least: number; most: number; missing: number } {
  const { values } = column;
  let [least, most, missing] = [-1, -1, 0];
  values.forEach((value, row) => {
    if (Number.isNaN(value)) return void missing++;
    if (least < 0 || value < values[least]!) least = row;
    if (most < 0 || value > values[most]!) most = row;
  });
  return { column, least, most, missing };
}
