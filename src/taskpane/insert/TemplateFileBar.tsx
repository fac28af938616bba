import { missingTables, planInsertMissing } from "../../core/actions/insert-table.js";
import { placeName } from "../../core/calculation/sites.js";
import { templateProblems } from "../../core/document/check.js";
import type { Problem } from "../../core/model/problem.js";
import { planDropTemplate, planUseTemplate, templateIn } from "../../core/settings/stored-template.js";
import { count, list } from "../../core/text/wording.js";
import { readGrids, type FileOptions } from "../../files/read.js";
import { Callout } from "../common/Callout.js";
import { FileButton, type PickedFile } from "../common/FileButton.js";
import { Hint, Line, Row } from "../common/layout.js";
import { ReadingChoices } from "../files/ReadingChoices.js";
import { activeSheet, useSession, useWorkbook } from "../use-session.js";
import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";

const PROBLEMS_SHOWN = 3;

/** The file itself is at hand only until the view closes, so only until then can it be read in another way. */
interface Reading {
  readonly file: PickedFile;
  readonly options: FileOptions;
  /** Of the file as text. */
  readonly problems: readonly Problem[];
}

/** The template file in force, its faults, and what it finds missing. */
export function TemplateFileBar(): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const template = templateIn(workbook.stored);
  const [reading, setReading] = useState<Reading>();
  const use = async (file: PickedFile, options: FileOptions = {}): Promise<void> => {
    const { grids, problems } = await readGrids(file.bytes, file.name, options);
    await session.apply((fresh) => {
      const plan = planUseTemplate(fresh, file.name, grids, options);
      setReading({ file, options, problems: problems.filter(({ severity }) => severity !== "info") });
      return plan;
    });
  };
  const fail = (error: unknown): void => session.fail(error);
  const picker = (label: string): ReactElement => (
    <FileButton
      size="small"
      label={label}
      inputLabel="Template file"
      accept=".xlsx,.xlsm,.csv,.tsv,.txt"
      onPick={(read) =>
        void read()
          .then(([file]) => file && use(file))
          .catch(fail)
      }
    />
  );
  if (!template) return <Row>{picker("Use your team's template file")}</Row>;

  const missing = missingTables(workbook).map(({ block }) => block.table.name);
  const atHand = reading?.file.name === template.file ? reading : undefined;
  const problems = [...(atHand?.problems ?? []), ...templateProblems(template)];
  return (
    <>
      <Line>
        <Hint>
          Template: <b>{template.file}</b>
        </Hint>
        {picker("Replace")}
        <Button size="small" onClick={() => void session.apply(planDropTemplate)}>
          Remove
        </Button>
      </Line>
      {problems.length > 0 && (
        <Callout intent="warning">
          <details>
            <summary>The template file has {count(problems.length, "problem")}</summary>
            {problems.slice(0, PROBLEMS_SHOWN).map(({ sheet, area, message }, index) => (
              <div key={index}>
                <b>{placeName(sheet, area, "")}</b> {message}
              </div>
            ))}
            {problems.length > PROBLEMS_SHOWN && "Open it in Excel to see them all."}
          </details>
        </Callout>
      )}
      {atHand && (
        <details>
          <summary>How the file is read</summary>
          <ReadingChoices
            name={template.file}
            options={atHand.options}
            onChange={(options) => void use(atHand.file, options).catch(fail)}
          />
        </details>
      )}
      {missing.length > 0 && (
        <>
          <Button
            size="small"
            appearance="primary"
            onClick={() =>
              void session.apply((fresh, looks) => planInsertMissing(fresh, looks, activeSheet(workbook).grid.name))
            }
          >
            Insert all missing tables
          </Button>
          <Hint>Missing: {list(missing)}</Hint>
        </>
      )}
    </>
  );
}
