import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { DataError, NoSuchColumn, StarTableError } from "../core/model/errors.js";
import { addCheckCommand } from "./commands/check.js";
import { EXIT, type ExitCode } from "./exit.js";
import { streamOf } from "./streams.js";
import { printable, tell } from "./terminal.js";

const EPILOGUE = `
Examples:
  startable check loads.xlsx soil.csv
  startable convert loads.xlsx -o loads.json

Exit codes: 0 fine, 1 the data has errors (for diff: differs), 2 could not run.`;

const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  // The others need all that it does.
  ["check", () => Promise.resolve(addCheckCommand)],
  ["convert", async () => (await import("./commands/convert.js")).addConvertCommand],
  ["sort", async () => (await import("./commands/sort.js")).addSortCommand],
  ["merge", async () => (await import("./commands/merge.js")).addMergeCommand],
  ["diff", async () => (await import("./commands/diff.js")).addDiffCommand],
  ["serve", async () => (await import("./commands/serve.js")).addServeCommand],
]);

/** A command that is named first is the only one loaded. The help, and the hint after a slip, need them all. */
async function createProgram(firstArgument = ""): Promise<Command> {
  const program = new Command("startable")
    .description("Check, convert and compare StarTable data.")
    .version(version)
    .addHelpText("after", EPILOGUE)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({
      writeOut: (text) => streamOf("stdout").write(text),
      writeErr: (text) => streamOf("stderr").write(text),
      outputError: (text, write) => write(text.split("\n").map(printable).join("\n")),
    })
    .exitOverride();
  const named = COMMANDS.get(firstArgument);
  for (const load of named ? [named] : COMMANDS.values()) (await load())(program);
  return program;
}

function reportFailure(error: unknown): ExitCode {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.couldNotRun;
  if (error instanceof StarTableError) {
    tell(error.message);
  } else {
    tell(
      `${String(error)}. This is a fault in StarTable: please report it. STARTABLE_DEBUG=1 shows where it happened.`,
    );
    if (process.env.STARTABLE_DEBUG) console.error(error);
  }
  return error instanceof DataError && !(error instanceof NoSuchColumn) ? EXIT.badData : EXIT.couldNotRun;
}

createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error: unknown) => void (process.exitCode = reportFailure(error)));
