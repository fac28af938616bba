import type { Command } from "commander";
import { unitsOf } from "../../core/calculation/sheet-policy.js";
import { keyFinder, type Sheet } from "../../core/model/blocks.js";
import { StarTableError } from "../../core/model/errors.js";
import type { Table } from "../../core/model/table.js";
import { mergeTables, type CombineOptions } from "../../core/operations/combine.js";
import { parseNames } from "../arguments.js";
import { addInputOptions, INPUTS_HELP, type InputOptions } from "../input.js";
import { onlyOne, tablesNamed, writeOneTable } from "../one-table.js";
import { addOutputOptions, type OutputOptions } from "../output.js";

interface MergeOptions extends InputOptions, OutputOptions, CombineOptions {
  readonly table?: string;
  readonly with?: string;
  readonly on?: readonly string[];
}

const EXAMPLES = `
Examples:
  startable merge site.xlsx --table piles --with as_built --on id
  startable merge new.csv old.csv --table piles --on id -o piles.csv`;

export function addMergeCommand(program: Command): void {
  const command = program
    .command("merge")
    .description("merge two tables on their keys; the first wins, and conflicts are reported")
    .argument("<input...>", INPUTS_HELP)
    .option("--table <name>", "the first table")
    .option("--with <name>", "the second table (default: the second of the same name)")
    .option("--on <a,b>", "the key columns (default: those of the table's key line)", parseNames)
    .option("--zero-is-missing", "let zero and false give way, as gotables does")
    .addHelpText("after", EXAMPLES);
  addInputOptions(addOutputOptions(command)).action(async (paths: string[], options: MergeOptions) => {
    process.exitCode = await writeOneTable(paths, { ...options, ignore: ["repeated-table"] }, (sheets) => {
      const { first, second } = pickTwo(sheets, options);
      const keys = options.on ?? [first, second].map(keyFinder(sheets)).find(Boolean);
      if (!keys) throw new StarTableError("Name the key columns with --on, or give the table a key line.");
      return { tables: [first, second], work: () => mergeTables(first, second, keys, unitsOf(sheets), options) };
    });
  });
}

/** When both names find the same two tables, they are taken in the order of the inputs. */
function pickTwo(sheets: readonly Sheet[], options: MergeOptions): { first: Table; second: Table } {
  let firsts = tablesNamed(sheets, options.table);
  const seconds = tablesNamed(sheets, options.with ?? options.table);
  const isSecond = (table: Table): boolean => seconds.includes(table);
  const [one, two] = firsts;
  if (one && two && firsts.length === 2 && firsts.every(isSecond)) return { first: one, second: two };
  if (options.table === undefined && options.with !== undefined) firsts = firsts.filter((table) => !isSecond(table));
  const first = onlyOne(firsts, "--table");
  const others = seconds.filter((table) => table !== first);
  return { first, second: onlyOne(others, "--with") };
}
