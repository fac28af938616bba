import type { Command } from "commander";
import { runExport } from "../export.js";
import { addInputOptions, FIND_TABLES_HELP, INPUTS_HELP, type InputOptions } from "../input.js";
import { addOutputOptions, type OutputOptions } from "../output.js";
import { addSelectionOptions, selectTables, type SelectionOptions } from "../selection.js";
import { addTransformOptions, transform, type TransformOptions } from "../transform.js";

type ConvertOptions = InputOptions & OutputOptions & SelectionOptions & TransformOptions;

const EXAMPLES = `
Examples:
  startable convert loads.xlsx -o loads.csv
  startable convert inputs/ -o all.xlsx --header "Revision B"
  startable convert loads.xlsx --table piles --evaluate --unit depth=mm --to json`;

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("write the inputs as one file, in any format")
    .argument("<input...>", INPUTS_HELP)
    .option("--find-tables", FIND_TABLES_HELP)
    .addHelpText("after", EXAMPLES);
  addOutputOptions(command);
  addSelectionOptions(command);
  addTransformOptions(command);
  addInputOptions(command).action(async (paths: string[], options: ConvertOptions) => {
    process.exitCode = await runExport(paths, options, (all) => {
      const picked = selectTables(all, options);
      return { picked, result: () => transform(picked, all, options) };
    });
  });
}
