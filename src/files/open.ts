import { checkTogetherInSteps, prepareCheck, withTemplateProblems } from "../core/document/check.js";
import { FileError } from "../core/model/errors.js";
import { withProblems } from "../core/model/with-problems.js";
import { atOnce } from "../core/support/pausable.js";
import { chosenTemplate, type Template } from "../core/templates/template-file.js";
import { loadSheets, type Loaded, type LoadedFile, type LoadOptions } from "./load.js";
import { readGrids, type FileContents, type FileOptions } from "./read.js";
import type { Source } from "./source.js";

export interface OpenOptions extends LoadOptions {
  /** The ids of rules to leave unreported. */
  readonly ignore?: readonly string[];
  /** It is read with the same options as the data, unless it has its own. */
  readonly template?: { readonly name: string; readonly source: Source; readonly options?: FileOptions };
  /** Honour the switched-off rules and, unless one is given, the template that the pane stored in a workbook. */
  readonly workbookSettings?: boolean;
}

export interface Opened extends Loaded {
  /** The names of all files that were read: those in folders, included ones and the template's too. */
  readonly paths: string[];
}

/** Reads and checks inputs as a whole. The template's own faults come last, on sheets that hold no data. */
export async function openFiles(names: readonly string[], source: Source, options: OpenOptions = {}): Promise<Opened> {
  const { ignore, workbookSettings, findSettings = workbookSettings } = options;
  const template = await loadTemplate(options);
  const { sheets, files, failures } = await loadSheets(names, source, { ...options, findSettings });
  const stored = storedSettings(workbookSettings ? files : [], template !== undefined);
  const checkOptions = { ignore, template: template ?? stored.template };
  await prepareCheck(sheets, checkOptions);
  const checked = await (options.pace ?? atOnce)(checkTogetherInSteps(sheets, checkOptions));
  const found = options.findTables ? await import("../core/document/found-problems.js") : undefined;
  const heeded = (found ? checked.map(found.withoutFormatProblems) : checked).flatMap((sheet) =>
    withProblems([sheet], [], stored.ignoredIn.get(sheet.grid.file)),
  );
  return {
    sheets: withTemplateProblems(heeded, template, ignore),
    files,
    failures: [...failures, ...stored.faults],
    paths: [...files.map(({ name }) => name), ...(template?.sheets.flatMap(({ grid }) => grid.file ?? []) ?? [])],
  };
}

/** A rule is off only in the workbook that says so, but a template holds for all inputs, as one that is given does. */
function storedSettings(files: readonly LoadedFile[], isTemplateGiven: boolean) {
  const withTemplate = isTemplateGiven ? [] : files.filter(({ settings }) => settings?.template);
  const [first] = withTemplate;
  const other = withTemplate.find(({ settings }) => settings?.templateText !== first?.settings?.templateText);
  const faults = [
    ...files.flatMap(({ settings }) => [settings?.ignoreFault, !isTemplateGiven && settings?.templateFault]),
    first && other && `${first.name} and ${other.name} keep different templates. Check them one at a time.`,
  ];
  return {
    template: other ? undefined : first?.settings?.template,
    ignoredIn: new Map(files.map(({ name, settings }) => [name as string | undefined, settings?.ignore])),
    faults: faults.filter((fault) => typeof fault === "string"),
  };
}

/** The sheets, for a caller that has no use for only some of the files. */
export function allSheets({ sheets, failures }: Opened): Opened["sheets"] {
  if (failures.length > 0) throw new FileError(failures.join("\n"));
  return sheets;
}

async function loadTemplate({ template, ...shared }: OpenOptions): Promise<Template | undefined> {
  if (!template) return undefined;
  const { name, source } = template;
  const options = { ...shared, ...template.options };
  const contents: FileContents[] = [];
  for (const file of await source.find(name))
    contents.push(await readGrids(await source.read(file), file.name, options));
  const grids = contents.flatMap((file) => file.grids);
  return { ...chosenTemplate(grids, name, options), fileProblems: contents.flatMap((file) => file.problems) };
}
