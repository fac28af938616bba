import { errorsIn, problemsIn, reported, safeToIgnore } from "../core/document/problems.js";
import type { Sheet } from "../core/model/blocks.js";
import { FileError } from "../core/model/errors.js";
import type { ReportedProblem as Problem } from "../core/model/reported-problem.js";
import { allSheets, openFiles } from "../files/open.js";
import { memorySource } from "../files/source.js";
import { bundleOf, type Bundle } from "./bundle.js";
import { refuseErrors } from "./problems.js";

export interface InputFile {
  /** Shown in problems, and where includes start from. Its ending helps to tell the format. */
  readonly name: string;
  readonly data: string | Uint8Array | ArrayBuffer;
}

/** As the command line's options of the same names. */
export interface ReadOptions {
  readonly decimal?: "." | ",";
  readonly dateOrder?: "dmy" | "mdy";
  readonly separator?: string;
  readonly encoding?: string;
  readonly sheets?: readonly string[];
  readonly ignore?: readonly string[];
  readonly template?: InputFile;
  /** Also take the tables among ordinary cells. A column whose unit is not found has the unit `""`. */
  readonly findTables?: boolean;
  /** Further files that `***include` may name, or false to leave includes unread. */
  readonly includes?: readonly InputFile[] | false;
}

export interface CheckOptions extends ReadOptions {
  /** Honour the template and the switched-off rules that the pane stored in a workbook. */
  readonly workbookSettings?: boolean;
}

export interface ReadBundleOptions extends ReadOptions {
  /** Read despite errors: unreadable values are missing, and tables with a broken header are left out. */
  readonly force?: boolean;
}

/** Every problem in one or more files. Throws a `FileError` if one cannot be opened. */
export async function checkFiles(
  files: InputFile | readonly InputFile[],
  options: CheckOptions = {},
): Promise<Problem[]> {
  return problemsIn(await load(files, options)).map(reported);
}

/** Throws a `DataError` if the data has errors, unless `force` is set. */
export async function readBundle(
  files: InputFile | readonly InputFile[],
  options: ReadBundleOptions = {},
): Promise<Bundle> {
  // An ignored error stops nothing, but one that costs a value stays among the problems.
  const { ignore = [] } = options;
  const sheets = await load(files, { ...options, ignore: safeToIgnore(ignore), workbookSettings: false });
  if (!options.force) refuseErrors(errorsIn(sheets).filter(({ rule }) => !ignore.includes(rule)));
  return bundleOf(sheets);
}

async function load(
  files: InputFile | readonly InputFile[],
  { includes = [], template, ...options }: CheckOptions,
): Promise<Sheet[]> {
  const inputs = [files].flat();
  const names = inputs.map(nameOf);
  const twin = inputs.find((file, index) => names.indexOf(nameOf(file)) < index);
  if (twin) throw new FileError(`Two files are called ${twin.name}. Give each a name of its own.`);
  const all = [...inputs, ...(includes || [])];
  const opened = await openFiles(
    names,
    memorySource(all.map((file) => ({ name: nameOf(file), bytes: bytesOf(file) }))),
    {
      ...options,
      template: template && {
        name: template.name,
        source: memorySource([{ name: template.name, bytes: bytesOf(template) }]),
        options: encodingOf(template),
      },
      optionsFor: (name) => encodingOf(all.findLast((file) => nameOf(file) === name)),
      includes: includes !== false,
    },
  );
  return allSheets(opened);
}

/** Text that is given as a string has no encoding left to settle. */
function encodingOf(file: InputFile | undefined): { encoding: string } | undefined {
  return typeof file?.data === "string" ? { encoding: "utf-8" } : undefined;
}

function nameOf({ name }: InputFile): string {
  return name.replaceAll("\\", "/");
}

function bytesOf({ data }: InputFile): Uint8Array {
  if (typeof data === "string") return new TextEncoder().encode(data);
  return data instanceof Uint8Array ? data : new Uint8Array(data);
}
