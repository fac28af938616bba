import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useDeferredValue, useMemo, type ReactElement, type ReactNode } from "react";
import { calculationOf } from "../../core/calculation/calculation.js";
import { explain, type Explanation } from "../../core/calculation/explain.js";
import type { Word } from "../../core/calculation/in-words.js";
import { contains } from "../../core/model/address.js";
import type { Problem } from "../../core/model/problem.js";
import { CellLink } from "../common/CellLink.js";
import { Hint, Stack } from "../common/layout.js";
import { StatusIcon, type Status } from "../common/StatusIcon.js";
import { useCursor, useWorkbook } from "../use-session.js";

const MOST_READERS = 30;
const ICONS = { right: "success", wrong: "warning", unknown: "info" } as const;
const UNIT_RULES = new Set(["formula-dimension", "formula-scale"]);

const useStyles = makeStyles({
  panel: {
    flexShrink: 0,
    boxSizing: "border-box",

    overflowY: "auto",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground2,
    overflowWrap: "anywhere",
  },
  step: { paddingLeft: "1.8em", textIndent: "-1em", "& button": { textIndent: 0 } },
  note: {
    display: "flex",
    gap: tokens.spacingHorizontalSNudge,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

/** The cell under the cursor as a hand calculation. */
export function Explain({ mostHeight = "60%" }: { mostHeight?: string }): ReactElement | undefined {
  const styles = useStyles();
  const workbook = useWorkbook();
  const { sheet, area } = useCursor() ?? {};
  // Deferred together, so that the sheet is always one of the workbook's.
  const now = useDeferredValue(
    useMemo(() => sheet && area && { workbook, sheet, cell: area }, [workbook, sheet, area]),
  );
  const explanation = useMemo(() => now && explain(calculationOf(now.workbook), now), [now]);
  if (!now || !explanation) return undefined;
  const { name, steps, readers } = explanation;
  const problems = now.sheet.problems.filter(
    ({ rule, area }) => rule.startsWith("formula-") && contains(area, now.cell),
  );
  return (
    <section className={styles.panel} style={{ maxHeight: mostHeight }} aria-label="Explanation" tabIndex={0}>
      <Stack>
        <div>
          <b>{name}</b>
          {steps.map((words, index) => (
            <div key={index} className={styles.step}>
              ={"\u00a0"}
              {index > 0 && index === steps.length - 1 ? <b>{linked(words)}</b> : linked(words)}
            </div>
          ))}
        </div>
        {notesOn(explanation, problems).map(({ status, text }) => (
          <div key={text} className={styles.note}>
            <StatusIcon status={status} />
            {text}
          </div>
        ))}
        {readers && <Readers readers={readers} />}
      </Stack>
    </section>
  );
}

function Readers({ readers }: { readers: readonly Word[] }): ReactElement {
  if (readers.length === 0) return <Hint>No other formula refers to this column.</Hint>;
  const shown = readers.slice(0, MOST_READERS).flatMap((word, at) => (at === 0 ? word : [{ text: ", " }, word]));
  return (
    <Hint>
      Read by {linked(shown)}
      {readers.length > MOST_READERS && ` and ${readers.length - MOST_READERS} more`}.
    </Hint>
  );
}

function linked(words: readonly Word[]): ReactNode {
  return words.map(({ text, range }, at) => (
    <Fragment key={at}>
      {range ? (
        <CellLink sheet={range.sheet.grid.name} area={range.area}>
          {text}
        </CellLink>
      ) : (
        text
      )}
    </Fragment>
  ));
}

/** A problem's message says more of a wrong unit than the bare verdict does. */
function notesOn({ failure, unit }: Explanation, problems: readonly Problem[]): { status: Status; text: string }[] {
  const isTold = unit?.status === "wrong" && problems.some(({ rule }) => UNIT_RULES.has(rule));
  return [
    ...(failure ? [{ status: "error", text: failure } as const] : []),
    ...(unit && !isTold ? [{ status: ICONS[unit.status], text: unit.text }] : []),
    ...problems.map(({ severity, message }) => ({ status: severity, text: message })),
  ];
}
