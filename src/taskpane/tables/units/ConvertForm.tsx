import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { planAddConverted } from "../../../core/actions/add-converted.js";
import { planConvertGuarded } from "../../../core/actions/convert-guarded.js";
import { readPolicy } from "../../../core/calculation/sheet-policy.js";
import type { Column } from "../../../core/model/table.js";
import { count } from "../../../core/text/wording.js";
import { NewResults } from "../../../excel/errors.js";
import { Callout } from "../../common/Callout.js";
import { columnLabel } from "../../common/column-label.js";
import { DataTable } from "../../common/DataTable.js";
import { ActionButton } from "../../common/ActionButton.js";
import { EmptyState } from "../../common/EmptyState.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { Hint, Row } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import { usePreview } from "../../common/use-awaited.js";
import type { Offer } from "../../session.js";
import { useSession, useWorkbook } from "../../use-session.js";
import { targetOf, useFollowingChoice, type Target } from "../target.js";
import { LeftAlone, LeftOut, Obstacles, Rewrites } from "./ConversionNotes.js";
import { candidatesIn, compatibleUnits, type Goal, type Reach } from "./conversions.js";
import { keyOfCandidate, previewConversion } from "./preview-conversion.js";

const HINTS = {
  place:
    "Formulas stay formulas, and no quantity changes. Every result is read back, and if one differs, everything is put back.",
  formulas: "The new column follows the old one when that changes.",
  values: "The new column holds today's values, and does not follow the old one.",
};
const NOTHING_TO_DO: Record<Goal, string> = {
  unit: "Pick or type the unit to convert to.",
  reference: "These are in their reference units already.",
  home: "These are in the units they had before any conversion.",
};

export function ConvertForm({ target: atCursor }: { target?: Target }): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  // The preview's links move the cursor, and the form must not go with it.
  const [held, setHeld] = useState<Target>();
  const target = held ? targetOf(workbook, held.table) : atCursor;
  const { units } = useMemo(() => readPolicy(workbook.sheets), [workbook]);
  const [chosenReach, setReach] = useState<Reach>("column");
  const [chosenIndex, setIndex] = useFollowingChoice((held ?? atCursor)?.column);
  const [goal, setGoal] = useState<Goal>("unit");
  const [chosenFrom, setFrom] = useState("");
  const [to, setTo] = useState("");
  const [meanings, setMeanings] = useState<ReadonlyMap<string, string>>(new Map());
  const [how, setHow] = useState<keyof typeof HINTS>("place");
  const isInPlace = how === "place";

  const reach = target ? chosenReach : "workbook";
  const { sheet, block } = (reach !== "workbook" && target) || {};
  const inReach = useMemo(() => candidatesIn(workbook, sheet && block && { sheet, block }), [workbook, sheet, block]);
  const one = inReach.find(({ index }) => index === chosenIndex) ?? inReach[0];
  const only = reach === "column" ? one : undefined;
  const candidates = useMemo(() => (only ? [only] : inReach), [only, inReach]);
  const present = [...new Set(candidates.map(({ column }) => column.unit))];
  const from = present.includes(chosenFrom) ? chosenFrom : (present[0] ?? "");
  const meant = meanings.get(from) ?? from;
  const compatible = useMemo(() => compatibleUnits(units, meant), [units, meant]);
  const sources = goal === "reference" ? present : [];
  const inDoubt = (goal === "unit" ? [from] : sources).filter((unit) => units.readingsOf(unit).length > 0);
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const { value, refusal, waiting } = usePreview(
    useCallback(
      () => previewConversion(workbook, units, candidates, { goal, from, to, meanings, leftOut, isInPlace }),
      [workbook, units, candidates, goal, from, to, meanings, leftOut, isInPlace],
    ),
  );
  const { conversions = [], obstacles = [] } = value ?? {};
  const leaveOut = (columns: readonly Column[]): void =>
    setLeftOut(
      new Set([...leftOut, ...conversions.filter(({ column }) => columns.includes(column)).map(keyOfCandidate)]),
    );
  const addInstead = (error: unknown): Offer | undefined =>
    isInPlace && error instanceof NewResults
      ? {
          label: "Add a converted column instead",
          take: () => void session.apply((fresh) => planAddConverted(fresh, conversions)),
        }
      : undefined;
  if (candidatesIn(workbook).length === 0)
    return (
      <EmptyState title="Nothing to convert" action={<ActionButton title="Add a column" />}>
        No table has a column of numbers yet.
      </EmptyState>
    );
  return (
    <PlanForm
      submit={conversions.length > 1 ? `Convert ${count(conversions.length, "column")}` : "Convert"}
      planner={
        conversions.length > 0 && obstacles.length === 0
          ? (fresh, looks) =>
              isInPlace
                ? planConvertGuarded(fresh, looks, conversions)
                : planAddConverted(fresh, conversions, { asValues: how === "values" })
          : undefined
      }
      instead={addInstead}
      hint={HINTS[how]}
      onDone={() => setHeld(undefined)}
    >
      <ChoiceField<Reach>
        label="What"
        value={reach}
        onChange={setReach}
        options={[
          ...(target
            ? ([
                ["column", "One column"],
                ["table", `Table ${target.table.name}`],
              ] as const)
            : []),
          ["workbook", "The whole workbook"],
        ]}
      />
      {reach === "column" && one && (
        <ChoiceField
          label="Column"
          value={one.index}
          onChange={setIndex}
          options={inReach.map(({ index, column }) => [index, columnLabel(column)])}
        />
      )}
      <ChoiceField<Goal>
        label="Goal"
        value={goal}
        onChange={setGoal}
        options={[
          ["unit", "To a unit of my choice"],
          ["reference", "To reference units"],
          ["home", "Back to home units"],
        ]}
      />
      {goal === "unit" && reach !== "column" && (
        <ChoiceField
          label="Every column in"
          value={from}
          onChange={setFrom}
          options={present.map((unit) => [unit, unit])}
        />
      )}
      {inDoubt.map((unit) => (
        <ChoiceField
          key={unit}
          label={`What does ${unit} mean here?`}
          value={meanings.get(unit) ?? unit}
          onChange={(meaning) => setMeanings(new Map(meanings).set(unit, meaning))}
          options={[[unit, "Choose…"], ...units.readingsOf(unit).map((reading) => [reading, reading] as const)]}
        />
      ))}
      {goal === "unit" && (
        <>
          <TextField label="To unit" value={to} onChange={setTo} />
          <Row>
            {compatible.map((unit) => (
              <Button key={unit} size="small" style={{ minWidth: 32 }} onClick={() => setTo(unit)}>
                {unit}
              </Button>
            ))}
          </Row>
        </>
      )}
      {waiting}
      {refusal && <Callout intent="warning">{refusal}</Callout>}
      {value &&
        (conversions.length > 0 ? (
          <DataTable label="Before and after" headings={["Column", "Before", "After"]} rows={value.rows} />
        ) : (
          value.unconverted.length + value.leftOut.length === 0 && <Hint>{NOTHING_TO_DO[goal]}</Hint>
        ))}
      {value && <LeftAlone columns={value.unconverted} />}
      {value && (
        <div style={{ display: "contents" }} onClickCapture={() => setHeld(held ?? atCursor)}>
          <Rewrites rewrites={value.rewrites} />
          <Obstacles obstacles={obstacles} onLeaveOut={leaveOut} />
          <LeftOut columns={value.leftOut} onTakeIn={() => setLeftOut(new Set())} />
        </div>
      )}
      <ChoiceField
        label="How"
        value={how}
        onChange={setHow}
        options={[
          ["place", "In place"],
          ["formulas", "As a new column of formulas"],
          ["values", "As a new column of values"],
        ]}
      />
    </PlanForm>
  );
}
