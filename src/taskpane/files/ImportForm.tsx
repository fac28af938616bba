import { useCallback, useMemo, useState, type ReactElement } from "react";
import { namesakesIn, planImportRows, type Namesakes } from "../../core/actions/import-rows.js";
import { planImport } from "../../core/actions/import-sheets.js";
import { tableBlocks, type Sheet } from "../../core/model/blocks.js";
import type { Workbook } from "../../core/model/workbook.js";
import { count } from "../../core/text/wording.js";
import type { Job } from "../../excel/job.js";
import type { LoadedFile } from "../../files/load.js";
import type { FileOptions } from "../../files/read.js";
import { Callout } from "../common/Callout.js";
import { ChoiceField, type Choice } from "../common/fields.js";
import type { PickedFile } from "../common/FileButton.js";
import { FirstRows } from "../common/FirstRows.js";
import { Heading, Hint } from "../common/layout.js";
import { PlanForm } from "../common/PlanForm.js";
import { useAwaited } from "../common/use-awaited.js";
import { RowsPreview } from "../tables/edit/RowsPreview.js";
import { useWorkbook } from "../use-session.js";
import { ErrorSummary } from "./ErrorSummary.js";
import { openPicked } from "../file-work/file-jobs.js";
import { ReadingChoices } from "./ReadingChoices.js";

const ON_NEW_SHEETS = -1;

function describePlace({ source: { sheet }, target }: Namesakes): string {
  const origin = [sheet.grid.file, sheet.grid.name].filter(Boolean).join(", ");
  return `As rows of ${target.name} (${target.sheet}!A${target.row + 1}), from ${origin}`;
}

export function ImportForm({ files, onDone }: { files: readonly PickedFile[]; onDone: () => void }): ReactElement {
  const [options, setOptions] = useState<ReadonlyMap<string, FileOptions>>(new Map());
  const { value, refusal, waiting } = useAwaited(
    useCallback((job: Job) => openPicked(files, { optionsFor: (name) => options.get(name) }, job), [files, options]),
  );
  const { sheets = [], files: loaded = [], failures = [] } = value ?? {};
  const undecided = sheets.find((sheet) => isUndecided(sheet, options.get(sheet.grid.file ?? "")));

  const workbook = useWorkbook();
  const places = useMemo(() => namesakesIn(workbook, value?.sheets ?? []), [workbook, value]);
  const [place, setPlace] = useState(ON_NEW_SHEETS);
  const namesakes = places[place];
  const intoTable = useMemo(() => namesakes && ((fresh: Workbook) => planImportRows(fresh, namesakes)), [namesakes]);

  return (
    <PlanForm
      submit="Import"
      planner={sheets.length > 0 && !undecided ? (intoTable ?? ((fresh) => planImport(fresh, sheets))) : undefined}
      onDone={namesakes && places.length > 1 ? () => setPlace(ON_NEW_SHEETS) : onDone}
      hint={
        namesakes
          ? "Only this table is imported. Its rows are converted and join the calculation. If it has a declared key, rows that are there already only fill gaps."
          : "Cells that cannot be read come as they were typed, to fix on the Problems tab."
      }
    >
      {[refusal, ...failures].map(
        (failure) =>
          failure && (
            <Callout key={failure} intent="error">
              {failure}
            </Callout>
          ),
      )}
      {files.map(({ name }) => (
        <FilePreview
          key={name}
          name={name}
          found={loaded.find((file) => file.name === name)}
          sheets={sheets.filter(({ grid }) => grid.file === name)}
          options={options.get(name) ?? {}}
          onChange={(own) => setOptions(new Map(options).set(name, own))}
        />
      ))}
      {waiting}
      {places.length > 0 && (
        <ChoiceField
          label="Place"
          value={namesakes ? place : ON_NEW_SHEETS}
          onChange={setPlace}
          options={[
            [ON_NEW_SHEETS, "On new sheets"],
            ...places.map((each, index): Choice<number> => [index, describePlace(each)]),
          ]}
        />
      )}
      {namesakes && <RowsPreview sheet={namesakes.target.sheet} planner={intoTable} />}
      <ErrorSummary sheets={sheets} />
      {undecided && (
        <Callout intent="warning">
          {undecided.grid.file} has numbers or dates written both ways. Choose its decimal mark or date order first.
        </Callout>
      )}
    </PlanForm>
  );
}

/** The cells that showed the doubt become real numbers and dates, after which the doubtful ones would seem clear. */
function isUndecided({ problems, decimal }: Sheet, options: FileOptions | undefined): boolean {
  const has = (rule: string): boolean => problems.some((problem) => problem.rule === rule);
  return (
    (decimal === "both" && has("ambiguous-number")) ||
    (!options?.dateOrder && has("ambiguous-date") && has("date-spelling"))
  );
}

interface PreviewProps {
  readonly name: string;
  readonly found: LoadedFile | undefined;
  readonly sheets: readonly Sheet[];
  readonly options: FileOptions;
  readonly onChange: (options: FileOptions) => void;
}

function FilePreview({ name, found, sheets, options, onChange }: PreviewProps): ReactElement {
  const tables = sheets.flatMap(tableBlocks).map(({ table }) => table);
  return (
    <>
      <Heading>{name}</Heading>
      <ReadingChoices name={name} found={found} options={options} onChange={onChange} />
      {found && (
        <Hint>
          {tables[0]
            ? `${count(tables.length, "table")}. The first is ${tables[0].name}:`
            : "No tables were found. One starts with **name in the first column."}
        </Hint>
      )}
      {tables[0] && <FirstRows table={tables[0]} sheets={sheets} />}
    </>
  );
}
