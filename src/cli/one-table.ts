import { checkTogether } from "../core/document/check.js";
import { sheetOfTables } from "../core/document/tables.js";
import { dataBlocks, type Sheet } from "../core/model/blocks.js";
import { DataError, StarTableError } from "../core/model/errors.js";
import type { Table } from "../core/model/table.js";
import { describeConflict, type Combined } from "../core/operations/combine.js";
import { list, quote } from "../core/text/wording.js";
import { pickTables } from "../core/write/pick-tables.js";
import { isGotablesDirective } from "../files/gotables/directive.js";
import { clearForExport } from "./clearance.js";
import { EXIT, type ExitCode } from "./exit.js";
import { readInputs, type InputOptions } from "./input.js";
import { prepareOutput, type OutputOptions } from "./output.js";
import { selectTables } from "./selection.js";
import { tell } from "./terminal.js";

interface Operation {
  /** The tables to work on. */
  readonly pick: (sheets: readonly Sheet[]) => Table[];
  readonly work: (tables: Table[], sheets: readonly Sheet[]) => Combined;
}

/** Runs a command whose result is one table. It is CSV unless another format is asked for. */
export async function writeOneTable(
  paths: readonly string[],
  options: InputOptions & OutputOptions,
  { pick, work }: Operation,
): Promise<ExitCode> {
  const write = prepareOutput(options.to || (options.output ?? "-") !== "-" ? options : { ...options, to: "csv" });
  const { sheets, paths: read, failures } = await readInputs(paths, options);
  if (failures.length > 0) {
    failures.forEach(tell);
    return EXIT.couldNotRun;
  }
  const tables = pick(sheets);
  const picked = pickTables(sheets, (table) => tables.includes(table));
  if (!clearForExport(picked, options)) return EXIT.badData;
  if (picked.flatMap(dataBlocks).some(({ broken }) => broken))
    throw new DataError("That leaves nothing to work on. Correct the header.");

  const { table, conflicts } = work(tables, sheets);
  for (const conflict of conflicts) tell(describeConflict(conflict));
  await write(checkTogether([withGoTypes(sheetOfTables([table], table.name), sheets)], {}), read);
  return EXIT.fine;
}

/** Go's types are told by a directive, and still hold for the result. */
function withGoTypes(result: Sheet, sources: readonly Sheet[]): Sheet {
  const blocks = [...result.blocks];
  for (const block of sources.flatMap((sheet) => sheet.blocks).filter(isGotablesDirective)) {
    const above = blocks.at(-1)!;
    blocks.push({ ...block, row: above.row + above.rows + 1 });
  }
  return { ...result, blocks };
}

/** The tables of a name, or all if none is given. */
export function tablesNamed(sheets: readonly Sheet[], name: string | undefined): Table[] {
  return selectTables(sheets, { table: name === undefined ? undefined : [name] })
    .flatMap(dataBlocks)
    .map(({ table }) => table);
}

export function onlyOne(tables: readonly Table[], option: string): Table {
  const names = [...new Set(tables.map(({ name }) => name))];
  if (tables.length === 1) return tables[0]!;
  if (tables.length === 0) throw new StarTableError(`There is no table left for ${option}.`);
  if (names.length > 1) throw new StarTableError(`Say which table with ${option}: ${list(names, "or", 20)}.`);
  throw new StarTableError(
    `${tables.length} tables are called ${quote(names[0]!)}. Pick one with --sheet, or first with convert --destination.`,
  );
}

/** `a, b` as `["a", "b"]`. */
export function parseNames(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}
