import { InvalidArgumentError, Option, type Command } from "commander";
import { compareSheetsInSteps } from "../../core/document/compare.js";
import { errorsIn } from "../../core/document/problems.js";
import { addressOf } from "../../core/model/address.js";
import { dataBlocks } from "../../core/model/blocks.js";
import { StarTableError } from "../../core/model/errors.js";
import type { Change } from "../../core/operations/compare.js";
import { areaOfSpot, describeChange, spotOf } from "../../core/operations/describe-change.js";
import { differenceOf } from "../../core/operations/differences.js";
import { readValue } from "../../core/read/read-value.js";
import { count, list, quote } from "../../core/text/wording.js";
import { parseNames } from "../arguments.js";
import { EXIT, type ExitCode } from "../exit.js";
import { addInputOptions, readInputs, type InputOptions } from "../input.js";
import { withProgress } from "../progress.js";
import { problemList } from "../report.js";
import { streamOf, writeStandardOutput } from "../streams.js";
import { paintFor, printable, printableJson, tell, type Paint } from "../terminal.js";

interface DiffOptions extends InputOptions {
  readonly on?: readonly string[];
  readonly tolerance?: number;
  readonly formulas?: boolean;
  readonly format: "text" | "json";
}

const COLOURS = { added: "green", removed: "red", changed: "yellow" } as const;

function parseTolerance(text: string): number {
  const { value } = readValue(text, "-", { typed: false });
  if (typeof value !== "number" || value < 0) throw new InvalidArgumentError("Give a share such as 0.001 or 0.1%.");
  return value;
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command("diff")
    .description("list what differs between two files' tables; exit code 1 if anything does")
    .argument("<old>", "the earlier file or folder")
    .argument("<new>", "the later one")
    .option(
      "--on <a,b>",
      "match rows by these columns, in the tables that have them (default: by their order)",
      parseNames,
    )
    .option("--tolerance <share>", "numbers this close are equal, such as 0.1%", parseTolerance)
    .option("--formulas", "also list changed and overwritten formulas, even where the result is the same")
    .addOption(new Option("--format <format>", "form of the report").choices(["text", "json"]).default("text"))
    .addHelpText("after", "\nExample:\n  startable diff rev-A.xlsx rev-B.xlsx --on id");
  addInputOptions(command).action(async (old: string, now: string, options: DiffOptions) => {
    process.exitCode = await diff(old, now, options);
  });
}

async function diff(oldPath: string, newPath: string, options: DiffOptions): Promise<ExitCode> {
  const old = await readInputs([oldPath], options);
  const now = await readInputs([newPath], options);
  const failures = [...old.failures, ...now.failures];
  failures.forEach(tell);
  if (failures.length > 0) return EXIT.couldNotRun;

  const sheets = [...old.sheets, ...now.sheets];
  const faulty = sheets.map((sheet) => ({ ...sheet, problems: errorsIn([sheet]) }));
  streamOf("stderr").write(problemList(faulty, paintFor("stderr")));
  if (faulty.some(({ problems }) => problems.length > 0))
    tell("Unreadable cells are compared as they were typed, and tables with a broken header not at all.");

  const { on: keys = [], tolerance, formulas } = options;
  const all = sheets.flatMap(dataBlocks).flatMap(({ broken, table }) => (broken ? [] : table));
  if (all.length > 0 && !all.some(({ columns }) => keys.every((key) => columns.some(({ name }) => name === key))))
    throw new StarTableError(`No table has the key ${list(keys.map(quote))}. Check --on.`);
  const changes = await withProgress(({ report, pace }) => {
    report("Comparing");
    return pace(compareSheetsInSteps(old.sheets, now.sheets, { keys, tolerance, formulas }));
  });
  await writeStandardOutput(options.format === "json" ? asJson(changes) : asText(changes, paintFor("stdout")));
  return changes.length > 0 ? EXIT.badData : EXIT.fine;
}

function asJson(changes: readonly Change[]): string {
  return printableJson(
    `{"differences": [${changes.map((change) => `\n  ${JSON.stringify(differenceOf(change))}`).join(",")}\n]}\n`,
  );
}

function asText(changes: readonly Change[], paint: Paint): string {
  let heading: string | undefined;
  const lines = changes.map((found) => {
    const { change, table, subject, before, after } = describeChange(found);
    const spot = spotOf(found);
    const area = areaOfSpot(found.kind, spot);
    const sheet = (found.now ?? spot.table).origin?.sheet;
    const title = `${table}${sheet ? `, sheet ${sheet}` : ""}`;
    const gap = heading === undefined ? "" : "\n";
    const opening = title === heading ? "" : `${gap}${paint("underline", printable(title))}\n`;
    heading = title;
    const text = change === "changed" ? `${subject}: ${before} → ${after}` : `${subject}: ${before ?? after}`;
    return `${opening}  ${(area ? addressOf(area) : "").padEnd(9)} ${paint(COLOURS[change], change.padEnd(7))}  ${printable(text)}\n`;
  });
  return `${lines.join("")}${changes.length > 0 ? `\n${count(changes.length, "difference")}` : "No differences"}.\n`;
}
