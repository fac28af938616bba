import type { Command } from "commander";
import type { Table } from "../../core/model/table.js";
import { takeRows } from "../../core/operations/columns.js";
import { uniqueRows, type Combined, type CombineOptions } from "../../core/operations/combine.js";
import { sortedRows, type SortKey } from "../../core/operations/order.js";
import type { Pausable } from "../../core/support/pausable.js";
import { parseNames } from "../arguments.js";
import { addInputOptions, type InputOptions } from "../input.js";
import { onlyOne, tablesNamed, writeOneTable } from "../one-table.js";
import { addOutputOptions, type OutputOptions } from "../output.js";

interface SortOptions extends InputOptions, OutputOptions, CombineOptions {
  readonly table?: string;
  readonly by: readonly SortKey[];
  readonly unique?: boolean;
  readonly reverse?: boolean;
}

function parseKeys(text: string): SortKey[] {
  return parseNames(text).map((key) => ({
    column: key.replace(/:(?:asc|desc)$/i, ""),
    descending: /:desc$/i.test(key),
  }));
}

export function addSortCommand(program: Command): void {
  const command = program
    .command("sort")
    .description("sort one table by its keys")
    .argument("<input>", "a file, or - for standard input")
    .option("--table <name>", "the table, if there are several")
    .requiredOption("--by <a,b:desc>", "the key columns; missing values come last", parseKeys)
    .option("--reverse", "then turn the order round")
    .option("--unique", "make one row of those with one key; the first value that is there wins")
    .option("--zero-is-missing", "with --unique, let zero and false give way, as gotables does")
    .addHelpText("after", "\nExample:\n  startable sort loads.xlsx --table piles --by site,length:desc");
  addInputOptions(addOutputOptions(command)).action(async (path: string, options: SortOptions) => {
    process.exitCode = await writeOneTable([path], options, (sheets) => {
      const table = onlyOne(tablesNamed(sheets, options.table), "--table");
      return { tables: [table], work: () => sort(table, options) };
    });
  });
}

function* sort(given: Table, options: SortOptions): Pausable<Combined> {
  const keys = options.by.map(({ column }) => column);
  const { table, conflicts } = options.unique
    ? yield* uniqueRows(given, keys, options)
    : { table: given, conflicts: [] };
  const order = yield* sortedRows(table, options.by);
  return { table: takeRows(table, options.reverse ? order.reverse() : order), conflicts };
}
