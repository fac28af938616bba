import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { planResultsInCopy, planResultsInPlace, resultsOn } from "../../../core/actions/write-results.js";
import { BUILT_INS } from "../../../core/calculation/expressions/built-ins.js";
import { bindingsOf, readGiven } from "../../../core/calculation/parameters.js";
import { describeContent } from "../../../core/edits/content.js";
import type { Content } from "../../../core/edits/plan.js";
import { cellArea, type Position } from "../../../core/model/address.js";
import { formatAt } from "../../../core/model/grid.js";
import { shownValue } from "../../../core/model/shown-cell.js";
import { dataTables } from "../../../core/model/blocks.js";
import { isExpression } from "../../../core/model/table.js";
import type { Workbook } from "../../../core/model/workbook.js";
import { namesIn, parseExpression } from "../../../core/syntax/parse-expression.js";
import { count } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { CellLink } from "../../common/CellLink.js";
import { DataTable } from "../../common/DataTable.js";
import { ActionButton } from "../../common/ActionButton.js";
import { EmptyState } from "../../common/EmptyState.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { Hint } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import { useKeptState } from "../../common/use-kept-state.js";
import { activeSheet, useWorkbook } from "../../use-session.js";

const [RESULTS_SHOWN, FAILURES_SHOWN, NAMES_SHOWN] = [100, 5, 50];

export function ExpressionsForm(): ReactElement {
  const workbook = useWorkbook();
  const sheet = activeSheet(workbook).grid.name;
  const [typed, setTyped] = useKeptState<ReadonlyMap<string, string>>("expressions: names", new Map());
  const [isInPlace, setInPlace] = useState(false);
  const given = useMemo(
    () => new Map([...typed].flatMap(([name, text]) => (text.trim() ? [[name, readGiven(text)] as const] : []))),
    [typed],
  );
  const shownGiven = useDeferredValue(given);
  const results = useMemo(() => resultsOn(workbook, sheet, shownGiven), [workbook, sheet, shownGiven]);
  const names = useMemo(
    () =>
      namesUsed(
        workbook,
        results.map(({ expression }) => expression),
      ),
    [workbook, results],
  );
  if (results.length === 0)
    return (
      <EmptyState title="No expressions on this sheet" action={<ActionButton title="Add a calculated column" />}>
        Type one as a value, such as {"{{2 * depth}}"}. Names come from a one-row table called parameters.
      </EmptyState>
    );

  const shown = (cell: Position, content: Content): string =>
    typeof content === "number"
      ? shownValue(content, formatAt(activeSheet(workbook).grid, cell))
      : describeContent(content);
  const failed = results.filter(({ failure }) => failure);
  return (
    <PlanForm
      submit="Write the results"
      planner={(fresh) => (isInPlace ? planResultsInPlace : planResultsInCopy)(fresh, sheet, given)}
      hint={
        isInPlace
          ? "The expressions are replaced. Undo brings them back."
          : "The copy holds values only. Its tables have the same names as these."
      }
    >
      {[...names].slice(0, NAMES_SHOWN).map(([name, own]) => (
        <TextField
          key={name}
          label={name}
          value={typed.get(name) ?? ""}
          placeholder={own}
          onChange={(text) => setTyped(new Map(typed).set(name, text))}
        />
      ))}
      {failed.slice(0, FAILURES_SHOWN).map(({ cell, failure }, index) => (
        <Callout key={index} intent="error">
          <CellLink sheet={sheet} area={cellArea(cell)} /> {failure}
        </Callout>
      ))}
      <DataTable
        label="Results"
        headings={["Cell", "Expression", "Result"]}
        rows={results
          .slice(0, RESULTS_SHOWN)
          .map(({ cell, expression, content, failure }) => [
            <CellLink key="cell" sheet={sheet} area={cellArea(cell)} />,
            expression.slice(2, -2),
            failure ? "none" : shown(cell, content),
          ])}
      />
      {results.length > RESULTS_SHOWN && <Hint>and {count(results.length - RESULTS_SHOWN, "more expression")}</Hint>}
      <ChoiceField
        label="Where"
        value={isInPlace}
        onChange={setInPlace}
        options={[
          [false, "To a copy of the sheet"],
          [true, "In place of the expressions"],
        ]}
      />
    </PlanForm>
  );
}

/** The names that some expressions need, through parameters too, each with what it is when none is given. */
function namesUsed({ sheets }: Workbook, expressions: readonly string[]): Map<string, string> {
  const bindings = bindingsOf(dataTables(sheets), new Map());
  const names = new Map<string, string>();
  const open = new Set(expressions);
  for (const expression of open)
    for (const name of namesIn(parseExpression(expression))) {
      const binding = bindings.get(name);
      if (binding !== undefined || !BUILT_INS.has(name))
        names.set(name, typeof binding === "object" || binding === undefined ? "Needs a value" : String(binding));
      if (typeof binding === "string" && isExpression(binding)) open.add(binding);
    }
  return names;
}
