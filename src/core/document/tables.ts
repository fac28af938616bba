import type { Sheet, ReadOptions } from "../model/blocks.js";
import type { Grid } from "../model/grid.js";
import type { Table } from "../model/table.js";
import { checkReading } from "../rules/run.js";
import { atOnce } from "../support/pausable.js";
import { readTables, readLooseTables, type LooseTable } from "../write/lay-out-tables.js";

/** A sheet for tables that came from no grid, checked like any other. */
export function sheetOfTables(tables: readonly Table[], name: string, file?: string): Sheet {
  return atOnce(checkReading(readTables(tables, name, file))).sheet;
}

/** The same for tables whose values are yet to be held to their units. */
export function sheetOfValues(
  tables: readonly LooseTable[],
  place: Pick<Grid, "name" | "file">,
  options?: ReadOptions,
): Sheet {
  return atOnce(checkReading(readLooseTables(tables, place, options))).sheet;
}
