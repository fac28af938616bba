import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { Option, type Command } from "commander";
import type { Sheet } from "../core/model/blocks.js";
import { StarTableError } from "../core/model/errors.js";
import { list } from "../core/text/wording.js";
import { FORMATS, writeSheets, type Format } from "../files/write.js";
import { collect, collectPair, parseSeparator, type ByName } from "./arguments.js";
import { withProgress } from "./progress.js";
import { terminalAt, writeStandardOutput } from "./streams.js";
import { printableJson, printableLines, tell } from "./terminal.js";
import { writeWhole } from "./write-whole.js";

const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export interface OutputOptions {
  readonly to?: Format;
  readonly output?: string;
  readonly force?: boolean;
  readonly header?: readonly string[];
  readonly outputSeparator?: string;
  readonly numberFormat?: ByName;
  readonly formulaGuard?: boolean;
  readonly key?: readonly string[];
}

export function addOutputOptions(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .addOption(new Option("--to <format>", "format to write").choices(FORMAT_NAMES))
    .option("-o, --output <file>", "file to write, in place of standard output; its ending implies --to")
    .option("--force", "write despite errors, with unreadable values missing and broken tables left out")
    .option("--header <text>", "a comment line for the top (repeatable)", collect)
    .option(
      "--number-format <column=format>",
      "such as 0.00 or 0.0E+00; CSV is rounded to it (repeatable)",
      collectPair,
    )
    .option("--output-separator <character>", 'CSV separator: one character, or "tab" (default: ;)', parseSeparator)
    .option("--key <column>", "in FlatBuffers, sort the tables that have this column by it (repeatable)", collect)
    .option("--no-formula-guard", "in CSV, write text such as =1+1 without a ' before it");
}

/**
 * Settles the format and the target before any work is done, and returns the means to write there. That takes the
 * paths of all the files that were read, none of which may be overwritten.
 */
export function prepareOutput(
  options: OutputOptions,
): (sheets: readonly Sheet[], read: readonly string[]) => Promise<void> {
  const path = options.output === "-" ? undefined : options.output;
  const ending = extname(path ?? "").toLowerCase();
  const format =
    options.to ?? (ending === ".tsv" ? "csv" : FORMAT_NAMES.find((name) => FORMATS[name].ending === ending));
  if (!format) {
    const cause = path === undefined ? "Say what to write" : `The ending of ${path} is no format that can be written`;
    throw new StarTableError(`${cause}: add --to ${list(FORMAT_NAMES, "or")}.`);
  }
  if (path === undefined && terminalAt("stdout") && !FORMATS[format].isText)
    throw new StarTableError(`A terminal cannot show ${format}. Name a file with -o, or redirect the output.`);
  if (format !== "csv" && options.outputSeparator !== undefined)
    throw new StarTableError(`--output-separator is for CSV, not ${format}. Leave it out.`);
  if (format !== "flatbuffers" && options.key)
    throw new StarTableError(`--key is for FlatBuffers, not ${format}. Use startable sort.`);

  return async (sheets, read) => {
    const {
      data,
      warnings,
      companions = [],
    } = await withProgress(({ report, pace }) => {
      report(`Writing ${path ?? format}`);
      return writeSheets(
        sheets,
        format,
        {
          header: options.header?.join("\n"),
          separator: options.outputSeparator ?? (ending === ".tsv" ? "\t" : undefined),
          formulaGuard: options.formulaGuard,
          keys: options.key,
          numberFormats: options.numberFormat,
        },
        pace,
      );
    });
    if (path === undefined) {
      await writeStandardOutput(shown(data, format));
      for (const { ending } of companions) tell(`The ${ending} file is written only with -o.`);
    } else {
      const stem = path.slice(0, path.length - ending.length);
      const files = [...companions.map(({ ending, data }) => ({ path: stem + ending, data })), { path, data }];
      for (const file of files) await refuseToOverwrite(read, file.path);
      for (const file of files) await writeWhole(file.path, file.data);
    }
    warnings.forEach(tell);
  };
}

/** JSON means the same with escapes. Other text is changed by them, so only a terminal gets them. */
function shown(data: string | Uint8Array, format: Format): string | Uint8Array {
  if (typeof data !== "string") return data;
  if (format === "json") return printableJson(data);
  return terminalAt("stdout") ? printableLines(data) : data;
}

async function refuseToOverwrite(inputs: readonly string[], output: string): Promise<void> {
  const identify = (path: string) => stat(path, { bigint: true }).catch(() => undefined);
  const target = await identify(output);
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = await identify(input);
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new StarTableError(`${output} is also an input and would be lost. Give -o another name.`);
    }
  }
}
