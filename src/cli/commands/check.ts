import { templateProblems } from "../../core/document/check.js";
import { problemsIn } from "../../core/document/problems.js";
import { countBySeverity } from "../../core/model/problem.js";
import { RULES, findRule } from "../../core/rules/all.js";
import { didYouMean } from "../../core/text/nearest.js";
import { count, list } from "../../core/text/wording.js";
import type { LoadedFile } from "../../files/load.js";
import { parseNames } from "../arguments.js";
import { EXIT, type ExitCode } from "../exit.js";
import { addInputOptions, FIND_TABLES_HELP, INPUTS_HELP, readInputs, type InputOptions } from "../input.js";
import { jsonReport, problemList, summary } from "../report.js";
import { writeStandardOutput } from "../streams.js";
import { paintFor, tell } from "../terminal.js";
import { InvalidArgumentError, Option, type Command } from "commander";

interface CheckCommandOptions extends InputOptions {
  readonly format: "text" | "json";
  readonly strict?: boolean;
}

const EXAMPLES = `
Examples:
  startable check loads.xlsx --sheet Piles
  startable check inputs/ --template template.csv --strict
  git show HEAD:soil.csv | startable check - --format json`;

function collectRules(ids: string, earlier: string[] = []): string[] {
  const rules = parseNames(ids);
  const unknown = rules.find((id) => !findRule(id));
  const known = RULES.map(({ id }) => id);
  if (unknown !== undefined) throw new InvalidArgumentError(`There is no such rule.${didYouMean(unknown, known)}`);
  return [...earlier, ...rules];
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("report every problem, each with its cell")
    .argument("<input...>", INPUTS_HELP)
    .addHelpText("after", EXAMPLES)
    .addOption(new Option("--format <format>", "form of the report").choices(["text", "json"]).default("text"))
    .option("--find-tables", FIND_TABLES_HELP)
    .option("--strict", "fail on warnings too")
    .option("--ignore <rule>", "leave a rule unreported, by the id that ends each line (repeatable)", collectRules)
    .option("--workbook-settings", "honour the template and the switched-off rules that the pane stored in a workbook");
  addInputOptions(command).action(async (paths: string[], options: CheckCommandOptions) => {
    process.exitCode = await check(paths, options);
  });
}

async function check(paths: readonly string[], options: CheckCommandOptions): Promise<ExitCode> {
  const { sheets, files, failures } = await readInputs(paths, { ...options, findSettings: true });
  for (const file of files) mentionSettings(file, options);
  const paint = paintFor("stdout");
  if (failures.length > 0) {
    // What was found is still shown, but nothing that reads as a verdict on all the files.
    if (options.format === "text") await writeStandardOutput(problemList(sheets, paint));
    failures.forEach(tell);
    return EXIT.couldNotRun;
  }
  const pieces = options.format === "json" ? jsonReport(sheets) : [problemList(sheets, paint), summary(sheets, paint)];
  for (const piece of pieces) await writeStandardOutput(piece);
  const { error, warning } = countBySeverity(problemsIn(sheets));
  return error > 0 || (options.strict && warning > 0) ? EXIT.badData : EXIT.fine;
}

/** Says why the report may differ from the pane's, or from what the template's author meant. */
function mentionSettings({ name, settings }: LoadedFile, options: CheckCommandOptions): void {
  if (!settings) return;
  const { ignore, ignoreFault, templateFault } = settings;
  const template = options.template === undefined ? settings.template : undefined;
  if (options.workbookSettings) {
    const faults = template ? templateProblems(template).length : 0;
    if (faults > 0)
      tell(`The template in ${name} has ${count(faults, "problem")} of its own. See the pane's Insert tab.`);
    return;
  }
  const found = [
    ...(template ? ["a template"] : []),
    ...(ignore.length > 0 ? [count(ignore.length, "switched-off rule")] : []),
  ];
  const fault = ignoreFault ?? templateFault;
  if (fault) tell(`This check does not use the pane's settings. ${fault}`);
  else if (found.length > 0)
    tell(`The pane stored ${list(found)} in ${name}. To check as it does, add --workbook-settings.`);
}
