import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { errorsIn } from "../../core/document/problems.js";
import { dataTables } from "../../core/model/blocks.js";
import { StarTableError } from "../../core/model/errors.js";
import { count, list } from "../../core/text/wording.js";
import { breathe, type Job } from "../../excel/job.js";
import { FORMATS, holdsCells, type Format, type Written } from "../../files/write.js";
import { Callout } from "../common/Callout.js";
import { CopyButton } from "../common/CopyButton.js";
import { ChoiceField, TextField } from "../common/fields.js";
import { Halves, Hint, Page } from "../common/layout.js";
import { useKeptState } from "../common/use-kept-state.js";
import { targetAt } from "../tables/target.js";
import { activeSheet, useCursor, useSession, useWorkbook } from "../use-session.js";
import { download } from "./download.js";
import { ErrorSummary } from "./ErrorSummary.js";
import { mergeWarnings, refuseFlatExport } from "./export-guards.js";
import { sheetsForExport, sheetsInScope, type Scope } from "./export-scope.js";
import { writeForExport } from "../file-work/file-jobs.js";
import type { NamedFile } from "./parcel.js";
import { SaveInBrowser } from "./SaveInBrowser.js";
import { SEPARATORS } from "./separators.js";

const FORMAT_OPTIONS = Object.entries(FORMATS).map(([name, { title }]) => [name as Format, title] as const);

export function ExportForm(): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const cursor = useCursor();
  const [chosenKind, setKind] = useState<Scope["kind"]>("sheet");
  const [name, setName] = useState("");
  const [destination, setDestination] = useState("");
  const [format, setFormat] = useKeptState<Format>("export: format", "csv");
  const [separator, setSeparator] = useKeptState<string>("export: separator", ";");
  const [header, setHeader] = useState("");
  const [formats, setFormats] = useState("");
  const [key, setKey] = useState("");
  const [isForced, setForced] = useState(false);
  const [hasDownloaded, setHasDownloaded] = useState(false);
  const [warnings, setWarnings] = useState<readonly string[]>([]);

  const table = cursor && targetAt(cursor)?.table;
  const sheet = activeSheet(workbook).grid.name;
  const row = table?.row ?? 0;
  const kind = chosenKind === "table" && !table ? "sheet" : chosenKind;
  const all = useMemo(() => sheetsForExport(workbook), [workbook]);
  const scope = useMemo(() => ({ kind, sheet, row, name, destination }), [kind, sheet, row, name, destination]);
  const sheets = useMemo(() => sheetsInScope(all, scope), [all, scope]);
  const names = dataTables(sheets).map((each) => each.name);
  const columns = [...new Set(dataTables(sheets).flatMap((each) => each.columns.map((column) => column.name)))];
  const keys = format === "flatbuffers" ? columns.filter((column) => column === key) : [];
  const isReady = names.length > 0 && (isForced || errorsIn(sheets).length === 0);
  const { ending, mediaType, isText } = FORMATS[format];

  const write = async (job: Job): Promise<Written> => {
    // Merges are not looked for in the background, so the tables may not be as they were shown.
    const fresh = sheetsInScope(sheetsForExport(await session.live.checked(job)), scope);
    if (!isForced && errorsIn(fresh).length > 0)
      throw new StarTableError(
        "A fresh check found errors in these tables, so nothing was exported. Look again first.",
      );
    refuseFlatExport(fresh);
    const options = {
      ...(holdsCells(format) && { header, numberFormats: readFormats(formats) }),
      keys,
      separator: format === "csv" ? separator : undefined,
    };
    const written = await writeForExport(fresh, format, options, job);
    setWarnings([...mergeWarnings(fresh), ...written.warnings]);
    return written;
  };
  const writeFiles = async (job: Job): Promise<NamedFile[]> => {
    const { data, companions = [] } = await write(job);
    const [onlyName] = names.length === 1 ? names : [];
    const base = onlyName ?? (kind === "sheet" ? sheet : "tables");
    return [{ ending, data }, ...companions].map((file) => ({ name: base + file.ending, data: file.data }));
  };
  const save = async (job: Job): Promise<string> => {
    const files = await writeFiles(job);
    await breathe();
    files.forEach((file, index) => download(file.name, file.data, index === 0 ? mediaType : "text/plain"));
    setHasDownloaded(true);
    return `Sent ${list(files.map((file) => file.name))} to your downloads.`;
  };

  return (
    <Page>
      <ChoiceField<Scope["kind"]>
        label="What"
        value={kind}
        onChange={setKind}
        options={[
          ...(table ? [["table", `Table ${table.name}`] as const] : []),
          ["sheet", "This sheet"],
          ["workbook", "The whole workbook"],
          ["matching", "Tables by name or destination"],
        ]}
      />
      {kind === "matching" && (
        <Halves>
          <TextField label="Name" value={name} onChange={setName} placeholder="load_*" />
          <TextField label="Destination" value={destination} onChange={setDestination} placeholder="any" />
        </Halves>
      )}
      <Hint>{names.length > 0 ? `${count(names.length, "table")}: ${list(names)}` : "No table to export here."}</Hint>
      <Halves>
        <ChoiceField
          label="Format"
          value={format}
          onChange={(next) => (setFormat(next), setWarnings([]))}
          options={FORMAT_OPTIONS}
        />
        {format === "csv" && (
          <ChoiceField label="Separator" value={separator} onChange={setSeparator} options={SEPARATORS} />
        )}
        {format === "flatbuffers" && (
          <ChoiceField
            label="Sort by key"
            value={keys[0] ?? ""}
            onChange={setKey}
            options={[["", "None"], ...columns.map((column) => [column, column] as const)]}
          />
        )}
      </Halves>
      {holdsCells(format) && <TextField label="Header text" value={header} onChange={setHeader} placeholder="None" />}
      {holdsCells(format) && (
        <TextField
          label="Number formats"
          value={formats}
          onChange={setFormats}
          placeholder="Every digit"
          hint="Such as z=0.00 M=0.0E+00. CSV is rounded to them."
        />
      )}
      <ErrorSummary sheets={sheets}>
        <Checkbox
          size="medium"
          label="Export anyway, without what cannot be read"
          checked={isForced}
          onChange={(_, { checked }) => setForced(checked === true)}
        />
      </ErrorSummary>
      <Button appearance="primary" disabledFocusable={!isReady} onClick={() => void session.run("Exporting", save)}>
        Download
      </Button>
      {isText && isReady && (
        <CopyButton key={format} label="Copy as text" text={async (job) => String((await write(job)).data)} />
      )}
      {hasDownloaded && isReady && <SaveInBrowser key={`save ${format}`} files={writeFiles} />}
      {warnings.map((warning) => (
        <Callout key={warning} intent="warning">
          {warning}
        </Callout>
      ))}
    </Page>
  );
}

function readFormats(typed: string): Map<string, string> {
  const pair = /\s*([^=]+?)\s*=\s*([^\s=]+)\s*/gy;
  if (typed.replace(pair, "").trim() !== "")
    throw new StarTableError("Give each number format as a column's name, then =, then a format such as 0.00.");
  return new Map([...typed.matchAll(pair)].map(([, column = "", format = ""]) => [column, format]));
}
