import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { DataError, NoSuchColumn, StarTableError } from "../core/model/errors.js";
import { EXIT, type ExitCode } from "./exit.js";
import { printable, tell } from "./terminal.js";

const EPILOGUE = `
Examples:
  startable check loads.xlsx soil.csv
  startable convert loads.xlsx -o loads.json

Exit codes: 0 fine, 1 the data has errors (for diff: differs), 2 could not run.`;

const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ["check", async () => (await import("./commands/check.js")).addCheckCommand],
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
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(printable).join("\n")) })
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

// A failed write is also an event, which would end the process with a stack trace. Writers of data see it themselves.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
