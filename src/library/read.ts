import { withTemplateProblems } from "../core/document/check.js";
import type { Sheet } from "../core/model/blocks.js";
import { FileError } from "../core/model/errors.js";
import { loadSheets, memorySource } from "../files/load.js";
import { loadTemplate } from "../files/template.js";
import { bundleOf, type Bundle } from "./bundle.js";
import { costsValues, problemsOf, refuseErrors, type Problem } from "./problems.js";

export type { Problem };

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
  /** Further files that `***include` may name, or false to leave includes unread. */
  readonly includes?: readonly InputFile[] | false;
}

/** Every problem in one or more files. Throws a `FileError` if one cannot be opened. */
export async function checkFiles(
  files: InputFile | readonly InputFile[],
  options: ReadOptions = {},
): Promise<Problem[]> {
  return problemsOf(await load(files, options));
}

/** Throws a `DataError` if the data has errors. With `force`, unreadable values are missing and broken tables left out. */
export async function readBundle(
  files: InputFile | readonly InputFile[],
  options: ReadOptions & { readonly force?: boolean } = {},
): Promise<Bundle> {
  // An ignored error stops nothing, but one that costs a value stays among the problems.
  const { ignore = [] } = options;
  const sheets = await load(files, { ...options, ignore: ignore.filter((rule) => !costsValues(rule)) });
  if (!options.force) refuseErrors(problemsOf(sheets).filter(({ rule }) => !ignore.includes(rule)));
  return bundleOf(sheets);
}

async function load(
  files: InputFile | readonly InputFile[],
  { includes = [], template: templateFile, ...options }: ReadOptions,
): Promise<Sheet[]> {
  const inputs = [files].flat();
  const all = [...inputs, ...(includes || [])];
  const bytes = new Map(all.map((file) => [nameOf(file), bytesOf(file)]));
  const twin = inputs.find((file, index) => inputs.findIndex((other) => nameOf(other) === nameOf(file)) < index);
  if (twin) throw new FileError(`Two files are called ${twin.name}. Give each a name of its own.`);
  // Text that is given as a string has no encoding left to settle.
  const optionsFor = (name: string) =>
    all.some((file) => nameOf(file) === name && typeof file.data === "string") ? { encoding: "utf-8" } : undefined;
  const template =
    templateFile &&
    (await loadTemplate(
      templateFile.name,
      [{ name: templateFile.name, bytes: bytesOf(templateFile) }],
      typeof templateFile.data === "string" ? { ...options, encoding: "utf-8" } : options,
    ));
  const { sheets, failures } = await loadSheets(inputs.map(nameOf), memorySource(bytes), {
    ...options,
    template,
    optionsFor,
    includes: includes !== false,
  });
  if (failures.length > 0) throw new FileError(failures.join("\n"));
  return withTemplateProblems(sheets, template, options.ignore);
}

function nameOf({ name }: InputFile): string {
  return name.replaceAll("\\", "/");
}

function bytesOf({ data }: InputFile): Uint8Array {
  return typeof data === "string"
    ? new TextEncoder().encode(data)
    : data instanceof Uint8Array
      ? data
      : new Uint8Array(data);
}
