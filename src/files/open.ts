import { checkTogether, withTemplateProblems } from "../core/document/check.js";
import { FileError } from "../core/model/errors.js";
import { chosenTemplate, type Template } from "../core/templates/template-file.js";
import { loadSheets, type Loaded, type LoadOptions } from "./load.js";
import { readGrids, type FileContents, type FileOptions } from "./read.js";
import type { Source } from "./source.js";

export interface OpenOptions extends LoadOptions {
  /** The ids of rules to leave unreported. */
  readonly ignore?: readonly string[];
  /** It is read with the same options as the data, unless it has its own. */
  readonly template?: { readonly name: string; readonly source: Source; readonly options?: FileOptions };
}

export interface Opened extends Loaded {
  /** The names of all files that were read: those in folders, included ones and the template's too. */
  readonly paths: string[];
}

/** Reads and checks inputs as a whole. The template's own faults come last, on sheets that hold no data. */
export async function openFiles(names: readonly string[], source: Source, options: OpenOptions = {}): Promise<Opened> {
  const { ignore } = options;
  const template = await loadTemplate(options);
  const loaded = await loadSheets(names, source, options);
  return {
    ...loaded,
    sheets: withTemplateProblems(checkTogether(loaded.sheets, { ignore, template }), template, ignore),
    paths: [
      ...loaded.files.map(({ name }) => name),
      ...(template?.sheets.flatMap(({ grid }) => grid.file ?? []) ?? []),
    ],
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
