import { Button, Checkbox } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { planAdopt } from "../../core/actions/adopt/plan.js";
import { candidatesIn, type Candidate } from "../../core/actions/adopt/review.js";
import { addressOf } from "../../core/model/address.js";
import type { Table } from "../../core/model/table.js";
import { groupBy } from "../../core/support/group-by.js";
import { count } from "../../core/text/wording.js";
import { Framed, Heading, Hint, Page, Stack } from "../common/layout.js";
import { Unfinished, usePreview } from "../common/use-awaited.js";
import { useAsShown, useSession, useSessionState, useWorkbook } from "../use-session.js";
import { isTicked, ReviewItem, withChoices, type Choices } from "./ReviewItem.js";

const keyOf = ({ sheet, area }: Candidate): string => `${sheet}!${addressOf(area)}`;
const rankOf = ({ obstacle, sharesRows }: Candidate): number => (obstacle ? 2 : Number(sharesRows));

interface Props {
  readonly onConverted: (areSomeLeft: boolean) => void;
  /** Leaves the workbook's other found tables out. */
  readonly only?: Table;
}

/** What was guessed of each found table, and the one step that makes StarTables of those ticked. */
export function Review({ onConverted, only }: Props): ReactElement {
  const session = useSession();
  const isBusy = useSessionState().work !== undefined;
  const workbook = useWorkbook();
  const asShown = useAsShown();
  const {
    value: candidates = [],
    refusal,
    waiting,
  } = usePreview(useCallback(() => candidatesIn(workbook, only), [workbook, only]));
  const [choices, setChoices] = useState<Readonly<Record<string, Choices>>>({});
  const possible = candidates.filter(({ obstacle }) => !obstacle);
  const chosen = possible.flatMap((each) =>
    isTicked(each, choices[keyOf(each)]) ? withChoices(each, choices[keyOf(each)]) : [],
  );
  const choose = (some: readonly Candidate[], change: Choices): void =>
    setChoices({
      ...choices,
      ...Object.fromEntries(some.map(keyOf).map((key) => [key, { ...choices[key], ...change }])),
    });
  const adopt = async (): Promise<void> => {
    if (!(await session.apply(asShown((fresh) => planAdopt(fresh, chosen))))) return;
    onConverted(chosen.length < candidates.length);
  };

  if (waiting ?? refusal) return <Unfinished waiting={waiting} refusal={refusal} />;
  const toolbar = (
    <>
      <Button appearance="primary" disabledFocusable={chosen.length === 0 || isBusy} onClick={() => void adopt()}>
        Make {count(chosen.length, "StarTable")}
      </Button>
      {!only && (
        <Checkbox
          label={`${chosen.length} of ${count(candidates.length, "table")} ticked`}
          checked={chosen.length > 0 && (chosen.length === possible.length || "mixed")}
          disabled={possible.length === 0}
          onChange={(_, { checked }) => choose(possible, { isLeft: checked !== true })}
        />
      )}
    </>
  );
  return (
    <Framed toolbar={toolbar}>
      <Page>
        <Hint>
          Each gets a name, column names and units where it stands. Values, results, formats and the old headers are
          kept, and one Undo takes it all back.
        </Hint>
        {[...groupBy(candidates, ({ sheet }) => sheet)].map(([sheet, own]) => (
          <Stack key={sheet}>
            <Heading>{sheet}</Heading>
            {own
              .toSorted((a, b) => rankOf(a) - rankOf(b))
              .map((each) => (
                <ReviewItem
                  key={keyOf(each)}
                  candidate={each}
                  choices={choices[keyOf(each)]}
                  onChange={(change) => choose([each], change)}
                />
              ))}
          </Stack>
        ))}
      </Page>
    </Framed>
  );
}
