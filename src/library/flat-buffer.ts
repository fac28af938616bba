import { checkTogether } from "../core/document/check.js";
import { DataError, StarTableError } from "../core/model/errors.js";
import { valuesOf, type Value } from "../core/model/table.js";
import { requireColumn } from "../core/operations/columns.js";
import { asValueOf } from "../core/operations/find.js";
import { quote } from "../core/text/wording.js";
import { openTables, type FlatTable } from "../files/flatbuffers/open.js";
import { sheetOfFlatTables } from "../files/flatbuffers/read.js";
import { rowsWithKey, unpackColumn, unpackTable } from "../files/flatbuffers/values.js";
import { CellTally } from "../files/limits.js";
import { bundleOf, type Bundle } from "./bundle.js";
import { tableOf, type Table } from "./table.js";

/** A table that still lies in its FlatBuffer. Nothing is decoded until it is asked for. */
export interface PackedTable {
  readonly name: string;
  readonly destinations: readonly string[];
  readonly description: string;
  readonly columns: readonly { readonly name: string; readonly unit: string; readonly description: string }[];
  readonly rowCount: number;
  /** The column that the rows are sorted by, if there is one. */
  readonly key: string | undefined;
  /** A view on the buffer, not a copy, with NaN for missing. */
  numbers(column: string): Float64Array;
  values(column: string): Value[];
  /** The indexes of the rows that have this key, by binary search. */
  find(key: Value): number[];
  unpack(): Table;
}

export interface PackedBundle {
  readonly tables: readonly PackedTable[];
  /** The first table of exactly this name. */
  get(name: string): PackedTable;
  unpack(): Bundle;
}

const NAME = "The FlatBuffer";

/** Verifies a whole `.stb` file and opens it in place. Throws a `FileError` that says what is wrong with a bad one. */
export function openFlatBuffer(data: Uint8Array | ArrayBuffer): PackedBundle {
  const flat = openTables(data instanceof Uint8Array ? data : new Uint8Array(data), NAME);
  const tables = flat.map(packed);
  return {
    tables,
    get: (name) =>
      tables.find((table) => table.name === name) ?? fail(new StarTableError(`There is no table ${quote(name)}.`)),
    unpack: () => bundleOf(checkTogether([sheetOfFlatTables(flat, NAME, new CellTally(NAME))], {})),
  };
}

function packed(table: FlatTable): PackedTable {
  const { name, destinations, description, rowCount, key, buffer } = table;
  return {
    name,
    destinations,
    description,
    rowCount,
    key: key?.name,
    columns: table.columns.map(({ name, unit, description }) => ({ name, unit, description })),
    numbers(name) {
      const { type, values } = requireColumn(table, name);
      return type === "number"
        ? buffer.view(Float64Array, values)
        : fail(new DataError(`Column ${quote(name)} holds ${type}, not numbers.`));
    },
    values: (name) => valuesOf(unpackColumn(table, requireColumn(table, name))),
    find: (wanted) =>
      key
        ? rowsWithKey(table, key, asValueOf(key, wanted) ?? null)
        : fail(new StarTableError(`Table ${quote(name)} has no key. Export it with one.`)),
    unpack: () => tableOf(unpackTable(table)),
  };
}

function fail(error: Error): never {
  throw error;
}
