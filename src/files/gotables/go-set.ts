import { dataTables, type Sheet } from "../../core/model/blocks.js";
import { rowCount, type Table } from "../../core/model/table.js";
import { groupBy } from "../../core/support/group-by.js";
import { mapPairs } from "../../core/support/map-pairs.js";
import { nameGiver } from "../../core/text/names.js";
import { list, quote } from "../../core/text/wording.js";
import { readDirectives, type Facts, type TableFacts } from "./directive.js";
import { goColumn } from "./go-column.js";
import { isGoName, KINDS } from "./go-types.js";
import type { Losses } from "./losses.js";
import { newTable, type GoSet, type GoTable } from "./model.js";
import type { Note } from "./model.js";

export interface Prepared {
  /** With the child tables among the others. */
  readonly set: GoSet;
  /** The names that child tables had where they were nested. */
  readonly nestedNames: ReadonlyMap<GoTable, string>;
}

/** The sheets' tables of data as gotables has them. */
export function goSet(sheets: readonly Sheet[], hasNaN: boolean, losses: Losses): Prepared {
  losses.addDocument(sheets);
  const all = readDirectives(sheets);
  const found = sheets.flatMap((sheet) => {
    const own = readDirectives([sheet]).tables;
    return dataTables([sheet]).map((table) => ({ table, facts: own.get(table.name) ?? all.tables.get(table.name) }));
  });
  const names = goNames(
    found.map(({ table }) => table.name),
    losses,
  );
  const parts = mapPairs(found, names, (part, name) => ({ ...part, target: newTable(name) }));
  const byName = groupBy(parts, ({ table }) => table.name);
  const loose = looseTypes(all, byName);

  const taken = new Set(names);
  const childNamed = (name: string): GoTable | undefined => {
    const named = byName.get(name);
    if (named) return named.length === 1 ? named[0].target : undefined;
    if (!isGoName(name) || taken.has(name)) return undefined;
    losses.add("These child tables are not among those to write, so they are nested empty", quote(name));
    return newTable(name);
  };
  const nestedNames = new Map<GoTable, string>();
  for (const { table, facts, target } of parts) {
    target.isStruct = table.transposed && table.columns.length > 0 && rowCount(table) <= 1;
    addNote(target, tableNote(table, target));
    for (const comment of facts?.comments.splice(0) ?? []) target.comments.push(comment);
    if (facts?.goName && isGoName(facts.goName)) nestedNames.set(target, facts.goName);
    const columnNames = goNames(
      table.columns.map(({ name }) => name),
      losses,
    );
    table.columns.forEach((column, index) => {
      const [name, place] = [columnNames[index]!, `${quote(column.name)} in ${quote(table.name)}`];
      const stated = [...(facts?.types.get(column.name) ?? (facts && loose.get(column.name)) ?? [])];
      const { type, cells, note, cellNotes } = goColumn(column, { place, stated, hasNaN, losses, childNamed });
      target.columns.push({ name, type, cells });
      addNote(target, { name: name === column.name ? undefined : column.name, ...note }, name);
      for (const cellNote of cellNotes) addNote(target, cellNote, name);
    });
  }

  const [setName, ...others] = all.setNames;
  if (others.length > 0) losses.add("A file is one table set, so these names are left out", list(others.map(quote)));
  const [name = ""] = goNames(setName ? [setName] : [], losses);
  const comments = all.tables.get("")?.comments ?? [];
  return { set: { name, tables: parts.map(({ target }) => target), comments, faults: [] }, nestedNames };
}

/** The types in tables that are not written, by column. A merged table has such columns. */
function looseTypes({ tables }: Facts, written: ReadonlyMap<string, unknown>): TableFacts["types"] {
  const loose: TableFacts["types"] = new Map();
  for (const [name, { types }] of tables)
    for (const [column, stated] of written.has(name) ? [] : types)
      loose.set(column, new Set([...(loose.get(column) ?? []), ...stated]));
  return loose;
}

function tableNote({ name, destinations, transposed }: Table, target: GoTable): Note {
  return {
    name: name === target.name ? undefined : name,
    destinations: destinations.length === 1 && destinations[0] === "all" ? undefined : destinations,
    transposed: transposed === target.isStruct ? undefined : transposed,
  };
}

function addNote(table: GoTable, note: Note, column?: string): void {
  if (Object.values(note).some((value) => value !== undefined)) table.notes.push({ column, ...note });
}

/** Names that gotables takes, all different. Those that already are stay. */
function goNames(names: readonly string[], losses: Losses): string[] {
  const give = nameGiver([...names.filter(isGoName), ...KINDS.keys()]);
  const seen = new Set<string>();
  return names.map((name) => {
    if (isGoName(name) && seen.size < seen.add(name).size) return name;
    const plain = name.normalize("NFKD").replace(/\p{M}/gu, "");
    const given = give(plain.replace(/\W+/g, "_").replace(/^(?=\d|$)/, "_"));
    losses.add(
      "gotables needs names that differ and are Go identifiers, so these change",
      `${quote(name)} to ${given}`,
    );
    return given;
  });
}
