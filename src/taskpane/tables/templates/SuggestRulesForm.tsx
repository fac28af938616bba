import { Checkbox } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { planAddRules } from "../../../core/actions/add-rules.js";
import { suggestRules } from "../../../core/actions/suggest-rules.js";
import { count } from "../../../core/text/wording.js";
import { ActionButton } from "../../common/ActionButton.js";
import { EmptyState } from "../../common/EmptyState.js";
import { PlanForm } from "../../common/PlanForm.js";
import { Unfinished, usePreview } from "../../common/use-awaited.js";
import { useWorkbook } from "../../use-session.js";
import type { TargetProps } from "../target.js";

export function SuggestRulesForm({ target }: TargetProps): ReactElement {
  const workbook = useWorkbook();
  const { sheet, row, name } = target.table;
  const {
    value: suggested = [],
    refusal,
    waiting,
  } = usePreview(useCallback(() => suggestRules(workbook, { sheet, row, name }), [workbook, sheet, row, name]));
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const rules = suggested.filter(({ words }) => ticked.includes(words));
  if (waiting ?? refusal) return <Unfinished waiting={waiting} refusal={refusal} />;
  if (suggested.length === 0)
    return (
      <EmptyState title="Nothing to suggest" action={<ActionButton title="Add a rule" />}>
        The values show no rule that the table lacks. It takes three rows to tell.
      </EmptyState>
    );
  return (
    <PlanForm
      submit={rules.length > 0 ? `Add ${count(rules.length, "rule")}` : "Add the rules"}
      planner={rules.length > 0 ? (fresh, looks) => planAddRules(fresh, looks, target.table, rules) : undefined}
      hint="Today's values keep all of these. Tick those that tomorrow's must keep too."
    >
      {suggested.map(({ words }) => (
        <Checkbox
          key={words}
          label={words}
          checked={ticked.includes(words)}
          onChange={(_, { checked }) =>
            setTicked(checked ? [...ticked, words] : ticked.filter((each) => each !== words))
          }
        />
      ))}
    </PlanForm>
  );
}
