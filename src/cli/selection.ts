import type { Command } from "commander";
import { oneOf, pickTables, tableTest, type NameTest } from "../core/document/pick.js";
import { tableBlocks, type Sheet } from "../core/model/blocks.js";
import { StarTableError } from "../core/model/errors.js";
import { list, quote } from "../core/text/wording.js";
import { collect } from "./arguments.js";

export interface SelectionOptions {
  readonly table?: readonly string[];
  readonly destination?: readonly string[];
}

const MOST_NAMES_LISTED = 20;

export function addSelectionOptions(command: Command): Command {
  return command
    .optionsGroup("Picking tables:")
    .option("--table <name>", "only tables of this name (repeatable)", collect)
    .option("--destination <name>", "only tables that list this destination (repeatable)", collect);
}

/**
 * The sheets without the tables that were not asked for, and without those tables' problems. Names match in any letter
 * case. One that matches nothing is refused, since it is most likely a slip.
 */
export function selectTables(sheets: readonly Sheet[], { table, destination }: SelectionOptions): readonly Sheet[] {
  if (!table && !destination) return sheets;
  const tables = sheets.flatMap(tableBlocks).map((block) => block.table);
  const names = tables.map(({ name }) => name);
  const destinations = tables.flatMap((each) => each.destinations);
  const test = tableTest(among(names, "name", table), among(destinations, "destination", destination));
  if (!tables.some(test)) throw new StarTableError("No table matches both --table and --destination. Leave one out.");
  return pickTables(sheets, test);
}

function among(present: readonly string[], property: string, wanted?: readonly string[]): NameTest | undefined {
  const absent = wanted?.find((name) => !present.some(oneOf([name])));
  if (absent === undefined) return wanted && oneOf(wanted);
  const choices = list([...new Set(present)], "or", MOST_NAMES_LISTED);
  const cure = present.length > 0 ? `Choose from ${choices}.` : "The input has none.";
  throw new StarTableError(`No table has the ${property} ${quote(absent)}. ${cure}`);
}
