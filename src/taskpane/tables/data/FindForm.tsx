import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { soundTable } from "../../../core/actions/table-data.js";
import { between, type Area } from "../../../core/model/address.js";
import { cellOf } from "../../../core/model/layout.js";
import type { Table } from "../../../core/model/table.js";
import type { Workbook } from "../../../core/model/workbook.js";
import { takeRows } from "../../../core/operations/columns.js";
import { findRows } from "../../../core/operations/find.js";
import { attempt } from "../../common/attempt.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { Halves, Row } from "../../common/layout.js";
import { useSession } from "../../use-session.js";
import type { TargetProps } from "../target.js";
import { useKeys } from "./fields.js";
import { ResultForm, type Result } from "./ResultForm.js";

type Typed = Readonly<{ from?: string; to?: string }>;

export function FindForm({ target }: TargetProps): ReactElement {
  const session = useSession();
  const { keys, field } = useKeys(target);
  const [isRange, setRange] = useState(false);
  const [typed, setTyped] = useState<ReadonlyMap<string, Typed>>(new Map());
  const [which, setWhich] = useState<"all" | "first" | "last">("all");
  const [visited, setVisited] = useState(-1);

  const rowsIn = (table: Table): number[] => {
    const criteria = keys.map((column) => {
      const { from = "", to = "" } = typed.get(column) ?? {};
      return { column, from: from.trim() || undefined, to: (isRange ? to : from).trim() || undefined };
    });
    const rows = findRows(table, criteria);
    return { all: rows, first: rows.slice(0, 1), last: rows.slice(-1) }[which];
  };
  const work = (workbook: Workbook): Result => {
    const table = soundTable(workbook, target.table);
    return { table: takeRows(table, rowsIn(table)) };
  };
  const { block } = target;
  const runs = runsOf(attempt(() => rowsIn(block.table)).value ?? []).map(({ first, last }): Area =>
    between(cellOf(block, 0, first), cellOf(block, block.table.columns.length - 1, last)),
  );
  const selectNext = (): void => {
    const next = (visited + 1) % runs.length;
    setVisited(next);
    if (runs[next]) void session.goTo(target.table.sheet, runs[next]);
  };
  const input = (column: string, part: keyof Typed, label: string): ReactElement => (
    <TextField
      key={`${column} ${part}`}
      label={label}
      value={typed.get(column)?.[part] ?? ""}
      placeholder="any"
      onChange={(text) => (
        setVisited(-1),
        setTyped(new Map(typed).set(column, { ...typed.get(column), [part]: text }))
      )}
    />
  );

  return (
    <ResultForm target={target} suffix="found" work={work}>
      {field}
      <Halves>
        <ChoiceField
          label="Match"
          value={isRange}
          onChange={setRange}
          options={[
            [false, "A value"],
            [true, "A range"],
          ]}
        />
        <ChoiceField
          label="Rows"
          value={which}
          onChange={setWhich}
          options={[
            ["all", "All"],
            ["first", "The first"],
            ["last", "The last"],
          ]}
        />
      </Halves>
      {keys.map((column) =>
        isRange ? (
          <Halves key={column}>
            {input(column, "from", `${column} from`)}
            {input(column, "to", `${column} to`)}
          </Halves>
        ) : (
          input(column, "from", `${column} is`)
        ),
      )}
      <Row>
        <Button size="small" disabledFocusable={runs.length === 0} onClick={selectNext}>
          {runs.length > 1
            ? `Select the next (${((visited + 1) % runs.length) + 1} of ${runs.length})`
            : "Select in the sheet"}
        </Button>
      </Row>
    </ResultForm>
  );
}

/** Neighbouring rows together. Before ExcelApi 1.18 an add-in can select only one area at a time. */
function runsOf(rows: readonly number[]): { first: number; last: number }[] {
  const runs: { first: number; last: number }[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run?.last === row - 1) run.last = row;
    else runs.push({ first: row, last: row });
  }
  return runs;
}
