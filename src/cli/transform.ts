import type { Command } from "commander";
import { readGiven } from "../core/calculation/parameters.js";
import { convertSheets } from "../core/document/convert.js";
import { evaluateSheets } from "../core/document/evaluate.js";
import { problemsIn } from "../core/document/problems.js";
import { dataTables, type Sheet } from "../core/model/blocks.js";
import type { UnconvertedColumn } from "../core/operations/convert-sheets.js";
import { groupBy } from "../core/support/group-by.js";
import { ExpressionError } from "../core/syntax/expression.js";
import { count, list, quote } from "../core/text/wording.js";
import { collectPair, type ByName } from "./arguments.js";
import { problemList } from "./report.js";
import { streamOf } from "./streams.js";
import { paintFor, tell } from "./terminal.js";

export interface TransformOptions {
  readonly evaluate?: boolean;
  readonly set?: ByName;
  readonly unit?: ByName;
  readonly referenceUnits?: boolean;
}

export function addTransformOptions(command: Command): Command {
  return command
    .optionsGroup("Calculating:")
    .option("--evaluate", "replace {{…}} expressions by their results")
    .option("--set <name=value>", "give a name in expressions a value; implies --evaluate (repeatable)", collectPair)
    .option("--unit <column=unit>", "convert the columns of this name (repeatable)", collectPair)
    .option("--reference-units", "convert all other columns to the policy's reference units, or else to SI");
}

/** Evaluates, then converts. `all` are the sheets before any table was picked, which hold the parameters and the policy. */
export function transform(
  picked: readonly Sheet[],
  all: readonly Sheet[],
  options: TransformOptions,
): readonly Sheet[] {
  const evaluated = options.evaluate || options.set ? evaluate(picked, all, options.set) : picked;
  if (!options.unit && !options.referenceUnits) return evaluated;

  const others = options.referenceUnits ? "reference" : undefined;
  const { sheets, unconverted } = convertSheets(evaluated, all, { columns: options.unit, others });
  tellUnconverted(unconverted);
  return sheets;
}

function tellUnconverted(unconverted: readonly UnconvertedColumn[]): void {
  for (const [reason, columns] of groupBy(unconverted, ({ reason }) => reason)) {
    const names = new Set(columns.map(({ table, column }) => `${quote(column)} of ${quote(table)}`));
    tell(`Left alone: ${list([...names], "and", Infinity)}. ${reason}`);
  }
}

function evaluate(picked: readonly Sheet[], all: readonly Sheet[], set?: ByName): Sheet[] {
  const given = new Map([...(set ?? [])].map(([name, text]) => [name, readGiven(text)]));
  const sheets = evaluateSheets(
    picked.map((sheet) => ({ ...sheet, problems: [] })),
    dataTables(all),
    given,
  );
  const failures = problemsIn(sheets).length;
  if (failures === 0) return sheets;
  streamOf("stderr").write(problemList(sheets, paintFor("stderr")));
  throw new ExpressionError(`Nothing was written, because ${count(failures, "expression")} could not be evaluated.`);
}
