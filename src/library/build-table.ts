import { sheetOfValues } from "../core/document/tables.js";
import { errorsIn } from "../core/document/problems.js";
import { tableBlocks } from "../core/model/blocks.js";
import { DataError } from "../core/model/errors.js";
import { rowCount, type Table as Data, type Value } from "../core/model/table.js";
import { requireColumn } from "../core/operations/columns.js";
import { quote } from "../core/text/wording.js";
import type { ColumnInit, RowsInit, TableInit } from "./table-types.js";

export function build({ name, destinations = ["all"], columns, transposed = false }: TableInit): Data {
  const uneven = columns.find(({ values }) => values.length !== columns[0]?.values.length);
  if (uneven)
    throw new DataError(
      `Column ${quote(uneven.name)} of ${quote(name)} is not as long as the first. Fill it up with null.`,
    );
  const loose = columns.map((column) => ({
    ...column,
    values: Array.from(column.values, (value) => (Number.isNaN(value) ? null : value)),
  }));
  const odd = loose.find(({ values }) => values.some((value) => typeof value === "object" && value !== null));
  if (odd)
    throw new DataError(
      `Column ${quote(odd.name)} of ${quote(name)} holds an object. Give a date as ISO text, such as 2031-03-05 14:30.`,
    );
  const sheet = sheetOfValues([{ name, destinations, transposed, columns: loose }], { name: "" });
  const [fault] = errorsIn([sheet]);
  const [block] = tableBlocks(sheet);
  if (fault || !block) throw new DataError(`Table ${quote(name)}: ${fault?.message}`);
  return { ...block.table, origin: undefined };
}

/** A property that is no column is refused, since a misspelt one would silently leave its column missing. */
export function byColumns({ rows, ...table }: RowsInit<object>): TableInit {
  const columns = table.columns.map(({ name, unit }) => ({ name, unit, values: new Array<Value>() }));
  const names = new Set(columns.map(({ name }) => name));
  for (const row of rows) {
    const cells = new Map<string, Value | undefined>(Object.entries(row));
    for (const name of cells.keys()) if (!names.has(name)) requireColumn(table, name);
    for (const { name, values } of columns) values.push(cells.get(name) ?? null);
  }
  return { ...table, columns };
}

export function selectColumns(data: Data, names: readonly string[]): Data {
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) throw new DataError(`Column ${quote(repeated)} is selected twice. Name it once.`);
  return { ...data, columns: names.map((name) => requireColumn(data, name)), origin: undefined };
}

/** Only the new column is read, so the others keep their expressions and home units. */
export function putColumn(data: Data, column: ColumnInit): Data {
  if (data.columns.length > 0 && column.values.length !== rowCount(data))
    throw new DataError(
      `Column ${quote(column.name)} needs one value for each row of ${quote(data.name)}: ${rowCount(data)}, not ${column.values.length}.`,
    );
  const added = build({ name: data.name, columns: [column] }).columns;
  const at = data.columns.findIndex(({ name }) => name === column.name);
  const columns = at < 0 ? [...data.columns, ...added] : data.columns.toSpliced(at, 1, ...added);
  return { ...data, columns, origin: undefined };
}
