import { columnOf } from "../model/build-table.js";
import { DataError } from "../model/errors.js";
import { columnNamed, rowCount, valueAt, type Column, type Table, type Value } from "../model/table.js";
import { groupBy } from "../support/group-by.js";
import { asStage, mapOf, type Pausable } from "../support/pausable.js";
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
export function* splitTable(
  table: Table,
  keys: readonly string[],
  taken: readonly string[],
): Pausable<{ parent: Table; children: Table[] }> {
  const shared = keyColumns(table, keys);
  const rest = { ...table, columns: table.columns.filter((column) => !shared.includes(column)) };
  if (rest.columns.length === 0) throw new DataError("Leave at least one column for the child tables.");
  const index = new KeyIndex(shared);
  const firsts = index.firstRows();
  const give = nameGiver([table.name, ...taken]);
  const children = yield* mapOf([...firsts], (first) => ({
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
export function* joinChildren(
  parent: Table,
  linkName: string,
  tables: readonly Table[],
  units: Units,
): Pausable<Table> {
  const link = requireColumn(parent, linkName);
  const byName = groupBy(tables, ({ name }) => name);
  const columns = new Map<string, Column>();
  const childAt = (row: number): Table | undefined => {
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
  };
  const children = yield* asStage(mapOf(allRows(parent), childAt), 0, 0.2);

  const lengthOf = (child: Table | undefined): number => Math.max(child ? rowCount(child) : 0, 1);
  const own = takeRows(
    { ...parent, columns: parent.columns.filter((column) => column !== link) },
    children.flatMap((child, row) => new Array<number>(lengthOf(child)).fill(row)),
  );
  const give = nameGiver(own.columns.map(({ name }) => name));
  const joinedColumn = (model: Column): Column => {
    const values: Value[] = [];
    for (const child of children) {
      const column = child && columnNamed(child, model.name);
      for (let row = 0, length = lengthOf(child); row < length; row++)
        values.push(column && row < column.values.length ? valueAt(column, row) : nothingIn(model));
    }
    return { ...model, ...columnOf(give(model.name), model.unit, values) };
  };
  const joined = yield* asStage(mapOf([...columns.values()], joinedColumn), 0.2, 1);
  return { ...own, columns: [...own.columns, ...joined] };
}
