import { Input } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { findPlainRange, planMakeTable, type PlainRange } from "../../../core/actions/make-table.js";
import { tableNames } from "../../../core/actions/names.js";
import { describeContent } from "../../../core/edits/content.js";
import { addressOf } from "../../../core/model/address.js";
import { cellAt } from "../../../core/model/grid.js";
import { sheetNamed } from "../../../core/model/workbook.js";
import { freeName } from "../../../core/text/names.js";
import { count } from "../../../core/text/wording.js";
import { attempt } from "../../common/attempt.js";
import { DataTable } from "../../common/DataTable.js";
import { EmptyState } from "../../common/EmptyState.js";
import { TextField } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { useCursor, useWorkbook } from "../../use-session.js";

export function MakeTableForm({ onBack }: { onBack: () => void }): ReactElement {
  const { sheet, area } = useCursor() ?? {};
  const found = useMemo(() => sheet && area && attempt(() => findPlainRange(sheet, area)), [sheet, area]);
  if (!found?.value)
    return <EmptyState title="Select a plain range">{found?.refusal ?? "Click in the sheet."}</EmptyState>;
  return <Approval key={JSON.stringify(found.value)} range={found.value} onDone={onBack} />;
}

/** The names and units that were found, to correct before anything is written. */
function Approval({ range, onDone }: { range: PlainRange; onDone: () => void }): ReactElement {
  const workbook = useWorkbook();
  const [name, setName] = useState(() => freeName("new_table", tableNames(workbook)));
  const [headings, setHeadings] = useState(range.headings);
  const { grid } = sheetNamed(workbook, range.sheet);
  const input = (index: number, part: "name" | "unit", width: number): ReactElement => (
    <Input
      size="small"
      style={{ width }}
      aria-label={`Column ${index + 1} ${part}`}
      value={headings[index]?.[part]}
      onChange={(_, { value }) =>
        setHeadings(headings.map((each, at) => (at === index ? { ...each, [part]: value } : each)))
      }
    />
  );
  const first = (index: number): string =>
    range.area.rows > 1
      ? describeContent(cellAt(grid, { row: range.area.row + 1, column: range.area.column + index }))
      : "";
  return (
    <PlanForm
      submit="Make the table"
      planner={(fresh) => planMakeTable(fresh, { ...range, headings }, name)}
      onDone={onDone}
      hint="Header rows are inserted, and empty cells become - where a value is needed."
    >
      <div>
        {addressOf(range.area)}: {count(headings.length, "column")} and {count(range.area.rows - 1, "row")}
      </div>
      <TextField label="Table name" value={name} onChange={setName} />
      <DataTable
        label="Columns"
        headings={["Name", "Unit", "First value"]}
        rows={headings.map((_, index) => [input(index, "name", 90), input(index, "unit", 72), first(index)])}
      />
    </PlanForm>
  );
}
