import { checkTogether } from "../core/document/check.js";
import { pickTables } from "../core/document/pick.js";
import { sheetOfTables } from "../core/document/tables.js";
import { dataBlocks, type Sheet } from "../core/model/blocks.js";
import { DataError, StarTableError } from "../core/model/errors.js";
import type { Table } from "../core/model/table.js";
import { describeConflict, type Combined } from "../core/operations/combine.js";
import type { Pausable } from "../core/support/pausable.js";
import { list, quote } from "../core/text/wording.js";
import { isGotablesDirective } from "../files/gotables/directive.js";
import type { ExitCode } from "./exit.js";
import { runExport } from "./export.js";
import type { InputOptions } from "./input.js";
import type { OutputOptions } from "./output.js";
import { withProgress } from "./progress.js";
import { selectTables } from "./selection.js";
import { tell } from "./terminal.js";

interface Operation {
  readonly tables: readonly Table[];
  readonly work: () => Pausable<Combined>;
}

/** Runs a command whose result is one table. It is CSV unless another format is asked for. */
export function writeOneTable(
  paths: readonly string[],
  options: InputOptions & OutputOptions,
  operationOn: (sheets: readonly Sheet[]) => Operation,
): Promise<ExitCode> {
  const hasFormat = options.to || (options.output ?? "-") !== "-";
  return runExport(paths, hasFormat ? options : { ...options, to: "csv" }, (all) => {
    const { tables, work } = operationOn(all);
    const picked = pickTables(all, (table) => tables.includes(table));
    const result = async (): Promise<Sheet[]> => {
      if (picked.flatMap(dataBlocks).some(({ broken }) => broken))
        throw new DataError("That leaves nothing to work on. Correct the header.");
      const { table, conflicts } = await withProgress(({ report, pace }) => (report("Working"), pace(work())));
      for (const conflict of conflicts) tell(describeConflict(conflict));
      return checkTogether([withGoTypes(sheetOfTables([table], table.name), all)], {});
    };
    return { picked, result };
  });
}

/** Go's types are told by a directive, and still hold for the result. */
function withGoTypes(result: Sheet, sources: readonly Sheet[]): Sheet {
  const blocks = [...result.blocks];
  for (const block of sources.flatMap((sheet) => sheet.blocks).filter(isGotablesDirective)) {
    const { row = 0, rows = 0 } = blocks.at(-1) ?? {};
    blocks.push({ ...block, row: row + rows + 1 });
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
  const [first] = tables;
  if (!first) throw new StarTableError(`There is no table left for ${option}.`);
  if (tables.length === 1) return first;
  if (names.length > 1) throw new StarTableError(`Say which table with ${option}: ${list(names, "or", 20)}.`);
  throw new StarTableError(
    `${tables.length} tables are called ${quote(first.name)}. Pick one with --sheet, or first with convert --destination.`,
  );
}
