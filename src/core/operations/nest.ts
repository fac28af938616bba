import { columnOf } from "../model/build-table.js";
import { DataError } from "../model/errors.js";
import { rowCount, valueAt, type Column, type Table, type Value } from "../model/table.js";
import { groupBy } from "../support/group-by.js";
import { isGiven, valueText } from "../templates/match.js";
import { nameGiver, symbolFrom } from "../text/names.js";
import { quote } from "../text/wording.js";
import type { Units } from "../units/units.js";
import { requireColumn, inUnitsOf, nothingIn, takeRows } from "./columns.js";
import { keyColumns, KeyIndex } from "./keys.js";
import { allRows } from "./order.js";

/**
 * A parent with one row a key, and for each a child table of the other columns. The parent's last column names the child.
 * `taken` are the names that no child may have.
 */
export function splitTable(
  table: Table,
  keys: readonly string[],
  taken: readonly string[],
): { parent: Table; children: Table[] } {
  const shared = keyColumns(table, keys);
  const rest = { ...table, columns: table.columns.filter((column) => !shared.includes(column)) };
  if (rest.columns.length === 0) throw new DataError("Leave at least one column for the child tables.");
  const index = new KeyIndex(shared);
  const firsts = index.firstRows();
  const give = nameGiver([table.name, ...taken]);
  const children = Array.from(firsts, (first) => ({
    ...takeRows(rest, index.rowsFrom(first)),
    name: give(symbolFrom([table.name, ...shared.map((column) => valueText(valueAt(column, first)))].join(" "))),
  }));
  const link = columnOf(
    nameGiver(keys)("table"),
    "text",
    children.map(({ name }) => name),
  );
  const parent = takeRows({ ...table, columns: shared }, firsts);
  return { parent: { ...parent, columns: [...parent.columns, link] }, children };
}

/** The reverse: each row of the parent beside each row of the child that it names. A row with no child rows is kept. */
export function joinChildren(parent: Table, linkName: string, tables: readonly Table[], units: Units): Table {
  const link = requireColumn(parent, linkName);
  const byName = groupBy(tables, ({ name }) => name);
  const columns = new Map<string, Column>();
  const children = allRows(parent).map((row) => {
    const name = valueAt(link, row);
    if (!isGiven(name)) return undefined;
    const [child, ...others] = byName.get(String(name)) ?? [];
    if (!child || others.length > 0)
      throw new DataError(
        `Row ${row + 1} of ${quote(parent.name)} names the table ${quote(String(name))}, but there ${child ? "are several" : "is none"}. There must be one.`,
      );
    const alike = inUnitsOf({ ...child, columns: [...columns.values()] }, child, units);
    for (const column of alike.columns) if (!columns.has(column.name)) columns.set(column.name, column);
    return alike;
  });

  const lengthOf = (child: Table | undefined): number => Math.max(child ? rowCount(child) : 0, 1);
  const own = takeRows(
    { ...parent, columns: parent.columns.filter((column) => column !== link) },
    children.flatMap((child, row) => new Array<number>(lengthOf(child)).fill(row)),
  );
  const give = nameGiver(own.columns.map(({ name }) => name));
  const joined = [...columns.values()].map((model) => {
    const values = children.flatMap((child) => {
      const column = child?.columns.find(({ name }) => name === model.name);
      return Array.from({ length: lengthOf(child) }, (_, row): Value =>
        column && row < column.values.length ? valueAt(column, row) : nothingIn(model),
      );
    });
    return columnOf(give(model.name), model.unit, values);
  });
  return { ...own, columns: [...own.columns, ...joined] };
}
