import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Candidate } from "../../core/actions/adopt/review.js";
import { count, list } from "../../core/text/wording.js";
import { Callout } from "../common/Callout.js";
import { CellLink } from "../common/CellLink.js";
import { TextField } from "../common/fields.js";
import { Hint, Line, Stack } from "../common/layout.js";

const MOST_LISTED = 5;

/** What the user changed of a candidate. */
export interface Choices {
  readonly isLeft?: boolean;
  readonly name?: string;
  /** By the column's index. */
  readonly units?: Readonly<Record<number, string>>;
}

/** A table is not moved unless the user says so. */
export function isTicked({ obstacle, sharesRows }: Candidate, { isLeft = sharesRows }: Choices = {}): boolean {
  return !obstacle && !isLeft;
}

export function withChoices(candidate: Candidate, { name = candidate.name, units }: Choices = {}): Candidate {
  return {
    ...candidate,
    name,
    columns: candidate.columns.map((column, index) => ({ ...column, unit: units?.[index] ?? column.unit })),
  };
}

const useStyles = makeStyles({
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: tokens.spacingVerticalXS },
});

interface Props {
  readonly candidate: Candidate;
  readonly choices?: Choices;
  readonly onChange: (change: Choices) => void;
}

export function ReviewItem({ candidate, choices = {}, onChange }: Props): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  const { sheet, area, name, columns, doubts, sharesRows, obstacle } = withChoices(candidate, choices);
  const known = columns.filter(({ unit }) => unit.trim() !== "");
  const unknown = columns.filter(({ unit }) => unit.trim() === "").map((column) => column.name);
  const proposed = candidate.columns.filter(({ source }) => source === "formula").map((column) => column.name);
  const warnings = [...(unknown.length > 0 ? [`No unit for ${list(unknown, "and", MOST_LISTED)}.`] : []), ...doubts];
  return (
    <div className={styles.item} role="group" aria-label={candidate.name}>
      <Stack>
        <Line>
          <div>
            <Checkbox
              label={name || candidate.name}
              checked={isTicked(candidate, choices)}
              disabled={Boolean(obstacle)}
              onChange={(_, { checked }) => onChange({ isLeft: checked !== true })}
            />
          </div>
          {!obstacle && (
            <Button size="small" style={{ minWidth: 0 }} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              Edit
            </Button>
          )}
        </Line>
        <Hint>
          <CellLink sheet={sheet} area={area} />, {count(columns.length, "column")}
          {known.length > 0 &&
            `: ${list(
              known.map((column) => `${column.name} [${column.unit}]`),
              "and",
              MOST_LISTED,
            )}`}
          .
        </Hint>
        {obstacle && <Callout intent="info">Left as it is. {obstacle}</Callout>}
        {!obstacle && sharesRows && (
          <Hint>
            It shares its rows, so it may have to move to the end of the sheet. Formulas follow it, but charts do not.
          </Hint>
        )}
        {!obstacle && proposed.length > 0 && (
          <Hint>The unit comes from the formula for {list(proposed, "and", MOST_LISTED)}.</Hint>
        )}
        {!obstacle && warnings.length > 0 && <Callout intent="warning">{warnings.join(" ")}</Callout>}
        {isOpen && <TextField label="Table name" value={name} onChange={(typed) => onChange({ name: typed })} />}
        {isOpen &&
          columns.map(
            ({ name: column, unit, source }, index) =>
              source !== "sheet" && (
                <TextField
                  key={column}
                  label={`Unit of ${column}`}
                  value={unit}
                  placeholder="Unknown. Type - for none"
                  onChange={(typed) => onChange({ units: { ...choices.units, [index]: typed } })}
                />
              ),
          )}
      </Stack>
    </div>
  );
}
