import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { candidatesIn } from "../../../core/actions/adopt/review.js";
import { findPlainRange, planMakeTable, type PlainRange } from "../../../core/actions/make-table.js";
import { tableNames } from "../../../core/actions/names.js";
import { addressOf, cellCount } from "../../../core/model/address.js";
import { blockAt } from "../../../core/model/blocks.js";
import { shownAt } from "../../../core/model/shown-cell.js";
import { sheetNamed } from "../../../core/model/workbook.js";
import { freeName } from "../../../core/text/names.js";
import { count } from "../../../core/text/wording.js";
import { attempt } from "../../common/attempt.js";
import { EmptyState } from "../../common/EmptyState.js";
import { TextField } from "../../common/fields.js";
import { Stack } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import { Unfinished, usePreview } from "../../common/use-awaited.js";
import { Review } from "../../found/Review.js";
import { WithFound } from "../../found/WithFound.js";
import { useCursor, useLive, useSession, useWorkbook } from "../../use-session.js";

interface Props {
  readonly onBack: () => void;
}

/** One cell stands for the table that is found around it. A selected range is taken as it is. */
export function MakeTableForm({ onBack }: Props): ReactElement {
  return (
    <WithFound>
      <FoundOrSelected onBack={onBack} />
    </WithFound>
  );
}

function FoundOrSelected({ onBack }: Props): ReactElement {
  const workbook = useWorkbook();
  const { sheet, area } = useCursor() ?? {};
  const block = sheet && area && cellCount(area) === 1 ? blockAt(sheet, area.row, area.column) : undefined;
  const table = block?.kind === "table" ? block.table : undefined;
  const { value: candidates, waiting } = usePreview(
    useCallback(
      function* () {
        return table ? yield* candidatesIn(workbook, table) : [];
      },
      [workbook, table],
    ),
  );
  if (waiting) return <Unfinished waiting={waiting} />;
  const isAdoptable = candidates?.some(({ obstacle }) => !obstacle);
  return isAdoptable ? <Review only={table} onConverted={onBack} /> : <Selected onBack={onBack} />;
}

function Selected({ onBack }: Props): ReactElement {
  const session = useSession();
  const live = useLive("workbook");
  const { sheet: shown, area } = useCursor() ?? {};
  const sheet = live?.sheets.find(({ grid }) => grid.name === shown?.grid.name);
  const found = useMemo(() => sheet && area && attempt(() => findPlainRange(sheet, area)), [sheet, area]);
  if (found?.value) return <Approval key={JSON.stringify(found.value)} range={found.value} onDone={onBack} />;
  return (
    <EmptyState
      title="Select a plain range"
      action={<Button onClick={() => session.show("insert")}>Insert a table instead</Button>}
    >
      {found?.refusal ?? "Click in the sheet."}
    </EmptyState>
  );
}

/** The names and units that were found, to correct before anything is written. */
function Approval({ range, onDone }: { range: PlainRange; onDone: () => void }): ReactElement {
  const workbook = useWorkbook();
  const [name, setName] = useState(() => freeName("new_table", tableNames(workbook)));
  const [headings, setHeadings] = useState(() =>
    range.headings.map(({ name, unit, isUnitUnknown }) => ({ name, unit: isUnitUnknown ? "" : unit })),
  );
  const { grid } = sheetNamed(workbook, range.sheet);
  const { row, column, rows } = range.area;
  const change = (index: number, part: "name" | "unit") => (value: string) =>
    setHeadings(headings.map((each, at) => (at === index ? { ...each, [part]: value } : each)));
  return (
    <PlanForm
      submit="Make the table"
      planner={(fresh) => planMakeTable(fresh, { ...range, headings }, name)}
      onDone={onDone}
      hint="Header rows are inserted, and empty cells become - where a value is needed."
    >
      <div>
        {addressOf(range.area)}: {count(headings.length, "column")} and {count(rows - 1, "row")}
      </div>
      <TextField label="Table name" value={name} onChange={setName} />
      {headings.map((heading, index) => {
        const first = rows > 1 ? shownAt(grid, { row: row + 1, column: column + index }) : "";
        return (
          <Stack key={index}>
            <TextField label={`Column ${index + 1} name`} value={heading.name} onChange={change(index, "name")} />
            <TextField
              label={`Column ${index + 1} unit`}
              value={heading.unit}
              placeholder="Unknown. Type - for none"
              hint={first && `First value: ${first}`}
              onChange={change(index, "unit")}
            />
          </Stack>
        );
      })}
    </PlanForm>
  );
}
