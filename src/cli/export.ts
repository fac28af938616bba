import { errorsIn } from "../core/document/problems.js";
import { addressOf } from "../core/model/address.js";
import { tableBlocks, type Sheet } from "../core/model/blocks.js";
import { countUnlisted } from "../core/model/problem.js";
import { count, quote } from "../core/text/wording.js";
import { EXIT, type ExitCode } from "./exit.js";
import { readInputs, type InputOptions } from "./input.js";
import { prepareOutput, type OutputOptions } from "./output.js";
import { NO_TABLES, problemList, sheetTitle } from "./report.js";
import { streamOf } from "./streams.js";
import { paintFor, tell } from "./terminal.js";

interface Export {
  /** Only their errors count. */
  readonly picked: readonly Sheet[];
  /** What to write. It is not called if errors stop the export. */
  readonly result: () => readonly Sheet[] | Promise<readonly Sheet[]>;
}

/** Runs a command that reads its inputs and writes one file. */
export async function runExport(
  inputs: readonly string[],
  options: InputOptions & OutputOptions,
  exportFrom: (all: readonly Sheet[]) => Export,
): Promise<ExitCode> {
  const write = prepareOutput(options);
  const { sheets, paths, failures } = await readInputs(inputs, options);
  failures.forEach(tell);
  if (failures.length > 0) return EXIT.couldNotRun;
  const { picked, result } = exportFrom(sheets);
  if (!clearForExport(picked, options)) return EXIT.badData;
  await write(await result(), paths);
  return EXIT.fine;
}

/** Shows the problems on standard error, and says whether the tables may be written and what they will lack. */
function clearForExport(sheets: readonly Sheet[], { force }: OutputOptions): boolean {
  streamOf("stderr").write(problemList(sheets, paintFor("stderr")));
  const listed = errorsIn(sheets);
  const errors = listed.length + countUnlisted(listed);
  if (errors > 0 && !force) {
    tell(`Nothing was written, because of ${count(errors, "error")}. Correct the data, or add --force to go on.`);
    return false;
  }
  if (errors > 0) tell(`Going on despite ${count(errors, "error")}. Values that cannot be read become missing.`);
  for (const sheet of sheets) {
    for (const { table, row } of tableBlocks(sheet).filter((block) => block.broken)) {
      const place = `${addressOf({ row, column: 0 })} of ${sheetTitle(sheet)}`;
      tell(`The table ${quote(table.name)} at ${place} is left out, because its header has an error.`);
    }
  }
  if (sheets.flatMap(tableBlocks).length === 0) tell(NO_TABLES);
  return true;
}
