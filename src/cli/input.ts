import { Option, type Command } from "commander";
import { StarTableError } from "../core/model/errors.js";
import { count } from "../core/text/wording.js";
import { openFiles, type Opened } from "../files/open.js";
import type { FileOptions } from "../files/read.js";
import { collect, parseSeparator } from "./arguments.js";
import { diskSource, isFolder } from "./disk-source.js";
import { loadNativeZip } from "./native-zip.js";
import { withProgress } from "./progress.js";

export const INPUTS_HELP =
  "CSV, Excel, JSON, Word, gotables or FlatBuffers files, folders of them, or - for standard input";

export interface InputOptions extends FileOptions {
  readonly template?: string;
  readonly ignore?: readonly string[];
  readonly sheet?: readonly string[];
  readonly root?: string;
  readonly includes?: boolean;
  readonly workbookSettings?: boolean;
  readonly findSettings?: boolean;
  readonly findTables?: boolean;
}

export const FIND_TABLES_HELP = "also take the tables among ordinary cells, which have no **name";

export function addInputOptions(command: Command): Command {
  return command
    .optionsGroup("Input:")
    .option("--sheet <name>", "of workbooks, only the sheets of this name (repeatable)", collect)
    .option("--template <file>", "hold the tables to the patterns in this file")
    .option(
      "--root <folder>",
      "what / means in ***include, and the folder it may not leave (default: the first input's)",
    )
    .option("--no-includes", "do not read the files that ***include lists")
    .optionsGroup("Reading (found from the file unless given):")
    .addOption(new Option("--decimal <mark>", "decimal mark of numbers written as text").choices([".", ","]))
    .addOption(
      new Option("--date-order <order>", "day or month first, in dates like 03/04/2031").choices(["dmy", "mdy"]),
    )
    .option("--separator <character>", 'CSV separator: one character, or "tab"', parseSeparator)
    .option("--encoding <name>", "CSV encoding, such as utf-8, windows-1251 or shift_jis");
}

export async function readInputs(names: readonly string[], options: InputOptions): Promise<Opened> {
  if (options.root !== undefined && !isFolder(options.root))
    throw new StarTableError(`The root ${options.root} is not a folder. Check the path.`);
  if (options.template === "-" && names.includes("-"))
    throw new StarTableError("Standard input can be read only once. Give the template as a file.");
  return withProgress(({ report, pace }) =>
    openFiles(names, diskSource, {
      ...options,
      template: options.template === undefined ? undefined : { name: options.template, source: diskSource },
      loadNativeZip,
      pace,
      sheets: options.sheet,
      onProgress: (name, cells) => report(`Reading ${name}${cells > 0 ? `: ${count(cells, "cell")}` : ""}`),
    }),
  );
}
