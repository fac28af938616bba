import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { planAddConverted } from "../../../core/actions/add-converted.js";
import type { Conversion } from "../../../core/actions/column-conversion.js";
import { lookAhead, planConvertInPlace } from "../../../core/actions/convert-units.js";
import { readPolicy } from "../../../core/calculation/sheet-policy.js";
import { aboutColumn } from "../../../core/operations/convert-table.js";
import { atOnce } from "../../../core/support/pausable.js";
import { count } from "../../../core/text/wording.js";
import type { Units } from "../../../core/units/units.js";
import { NewResults } from "../../../excel/errors.js";
import { attempt } from "../../common/attempt.js";
import { Callout } from "../../common/Callout.js";
import { columnLabel } from "../../common/column-label.js";
import { DataTable } from "../../common/DataTable.js";
import { EmptyState } from "../../common/EmptyState.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { Hint, Row } from "../../common/layout.js";
import { PlanForm } from "../../common/PlanForm.js";
import type { Offer } from "../../session.js";
import { useSession, useWorkbook } from "../../use-session.js";
import { useFollowingChoice, type Target } from "../target.js";
import { LeftAlone, Rewrites } from "./ConversionNotes.js";
import { candidatesIn, compatibleUnits, conversionsFor, type Candidate, type Goal, type Reach } from "./conversions.js";

const [VALUES_SHOWN, COLUMNS_SHOWN] = [4, 12];
const NOTHING_TO_DO: Record<Goal, string> = {
  unit: "Pick or type the unit to convert to.",
  reference: "These are in their reference units already.",
  home: "These are in the units they had before any conversion.",
};

export function ConvertForm({ target }: { target?: Target }): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const { units } = useMemo(() => readPolicy(workbook.sheets), [workbook]);
  const [chosenReach, setReach] = useState<Reach>("column");
  const [chosenIndex, setIndex] = useFollowingChoice(target?.column);
  const [goal, setGoal] = useState<Goal>("unit");
  const [chosenFrom, setFrom] = useState("");
  const [to, setTo] = useState("");
  const [meanings, setMeanings] = useState<ReadonlyMap<string, string>>(new Map());
  const [isInPlace, setInPlace] = useState(true);

  const reach = target ? chosenReach : "workbook";
  const inReach = candidatesIn(workbook, reach, target);
  const one = inReach.find(({ index }) => index === chosenIndex) ?? inReach[0];
  const candidates = reach === "column" && one ? [one] : inReach;
  const present = [...new Set(candidates.map(({ column }) => column.unit))];
  const from = present.includes(chosenFrom) ? chosenFrom : (present[0] ?? "");
  const meant = meanings.get(from) ?? from;
  const compatible = useMemo(() => compatibleUnits(units, meant), [units, meant]);
  const sources = goal === "reference" ? present : [];
  const inDoubt = (goal === "unit" ? [from] : sources).filter((unit) => units.readingsOf(unit).length > 0);
  const { value, refusal } = attempt(() => {
    const { conversions, unconverted } = conversionsFor(workbook, units, candidates, { goal, from, to, meanings });
    const rows = previewRows(conversions, units);
    const { formulas, expressions } = atOnce(lookAhead(workbook, isInPlace ? conversions : []));
    return {
      conversions,
      unconverted,
      rows,
      rewrites: [...formulas.filter(({ before, after }) => before !== after), ...expressions],
    };
  });

  const conversions = value?.conversions ?? [];
  const addInstead = (error: unknown): Offer | undefined =>
    isInPlace && error instanceof NewResults
      ? {
          label: "Add a converted column instead",
          take: () => void session.apply((fresh) => planAddConverted(fresh, conversions)),
        }
      : undefined;
  if (candidatesIn(workbook, "workbook", target).length === 0)
    return <EmptyState title="Nothing to convert">No table has a column of numbers yet.</EmptyState>;
  return (
    <PlanForm
      submit={conversions.length > 1 ? `Convert ${count(conversions.length, "column")}` : "Convert"}
      planner={
        conversions.length > 0
          ? (fresh) => (isInPlace ? planConvertInPlace(fresh, conversions) : planAddConverted(fresh, conversions))
          : undefined
      }
      instead={addInstead}
      hint={
        isInPlace
          ? "Formulas stay formulas, and expressions follow. If a formula calculates with these values, nothing is changed."
          : "Typed values are converted once. Beside a formula goes one that follows it."
      }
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
      {refusal && <Callout intent="warning">{refusal}</Callout>}
      {value &&
        (conversions.length > 0 ? (
          <DataTable label="Before and after" headings={["Column", "Before", "After"]} rows={value.rows} />
        ) : (
          value.unconverted.length === 0 && <Hint>{NOTHING_TO_DO[goal]}</Hint>
        ))}
      {value && <LeftAlone columns={value.unconverted} />}
      {value && <Rewrites rewrites={value.rewrites} />}
      <ChoiceField
        label="How"
        value={isInPlace}
        onChange={setInPlace}
        options={[
          [true, "In place"],
          [false, "As a new column beside it"],
        ]}
      />
    </PlanForm>
  );
}

/** The first values of one column, or the first value of each of several. It tries every conversion, to refuse early. */
function previewRows(conversions: readonly (Candidate & Conversion)[], units: Units): string[][] {
  return conversions
    .flatMap(({ block, column, unit, meaning, to }) => {
      const linear = aboutColumn(block.table, column, () => units.conversion(meaning ?? unit, to));
      const values = Array.from(column.values.slice(0, conversions.length === 1 ? VALUES_SHOWN : 1) as Float64Array);
      const shown = (value: number, shownUnit: string): string =>
        Number.isNaN(value) ? "-" : `${Number(value.toPrecision(8))} ${shownUnit}`;
      return (values.length > 0 ? values : [NaN]).map((value, row) => [
        row === 0 ? column.name : "",
        shown(value, unit),
        shown(linear.apply(value), to),
      ]);
    })
    .slice(0, COLUMNS_SHOWN);
}
