import { Button } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { soundTable } from "../../../core/actions/table-data.js";
import { between } from "../../../core/model/address.js";
import { cellOf } from "../../../core/model/layout.js";
import type { Table } from "../../../core/model/table.js";
import type { Workbook } from "../../../core/model/workbook.js";
import { takeRows } from "../../../core/operations/columns.js";
import { findRows } from "../../../core/operations/find.js";
import type { Pausable } from "../../../core/support/pausable.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { Halves, Row } from "../../common/layout.js";
import { usePreview } from "../../common/use-awaited.js";
import { useSession } from "../../use-session.js";
import type { TargetProps } from "../target.js";
import { useKeys } from "./fields.js";
import { ResultForm, type Result } from "./ResultForm.js";

type Typed = Readonly<{ from?: string; to?: string }>;

export function FindForm({ target }: TargetProps): ReactElement {
  const { keys, field } = useKeys(target);
  const [isRange, setRange] = useState(false);
  const [typed, setTyped] = useState<ReadonlyMap<string, Typed>>(new Map());
  const [which, setWhich] = useState<"all" | "first" | "last">("all");

  function* rowsIn(table: Table): Pausable<number[]> {
    const criteria = keys.map((column) => {
      const { from = "", to = "" } = typed.get(column) ?? {};
      return { column, from: from.trim() || undefined, to: (isRange ? to : from).trim() || undefined };
    });
    const rows = yield* findRows(table, criteria);
    return { all: rows, first: rows.slice(0, 1), last: rows.slice(-1) }[which];
  }
  function* work(workbook: Workbook): Pausable<Result> {
    const table = soundTable(workbook, target.table);
    return { table: takeRows(table, yield* rowsIn(table)) };
  }
  const input = (column: string, part: keyof Typed, label: string): ReactElement => (
    <TextField
      key={`${column} ${part}`}
      label={label}
      value={typed.get(column)?.[part] ?? ""}
      placeholder="any"
      onChange={(text) => setTyped(new Map(typed).set(column, { ...typed.get(column), [part]: text }))}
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
      <SelectFound key={JSON.stringify([...typed])} target={target} rowsIn={rowsIn} />
    </ResultForm>
  );
}

function SelectFound({ target, rowsIn }: TargetProps & { rowsIn: (table: Table) => Pausable<number[]> }): ReactElement {
  const session = useSession();
  const { block } = target;
  const [visited, setVisited] = useState(-1);
  const { value: rows = [] } = usePreview(useCallback(() => rowsIn(block.table), [rowsIn, block]));
  const runs = runsOf(rows);
  const next = (visited + 1) % runs.length;
  const selectNext = (): void => {
    const run = runs[next];
    if (!run) return;
    setVisited(next);
    const area = between(cellOf(block, 0, run.first), cellOf(block, block.table.columns.length - 1, run.last));
    void session.goTo(target.table.sheet, area);
  };
  return (
    <Row>
      <Button size="small" disabledFocusable={runs.length === 0} onClick={selectNext}>
        {runs.length > 1 ? `Select the next (${next + 1} of ${runs.length})` : "Select in the sheet"}
      </Button>
    </Row>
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
