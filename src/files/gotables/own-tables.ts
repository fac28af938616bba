import { typeOfUnit, type Value } from "../../core/model/table.js";
import { groupBy } from "../../core/support/group-by.js";
import { nameGiver } from "../../core/text/names.js";
import { quote } from "../../core/text/wording.js";
import type { LooseTable } from "../../core/write/lay-out-tables.js";
import { KINDS, ZERO_VALUES } from "./go-types.js";
import { isTable, newTable, type GoCell, type GoColumn, type GoSet, type GoTable } from "./model.js";
import type { Note } from "./model.js";

export interface OwnTable {
  readonly source: GoTable;
  readonly table: LooseTable;
  /** Its own name, if another table has that. */
  readonly goName?: string;
}

/** The set's tables as ours, each nested one after its parent. Notes that do not hold are added to the faults. */
export function ownTables(set: GoSet): OwnTable[] {
  const names = new Map(set.tables.map((table) => [table, wantedName(table)]));
  const byGoName = new Map([...set.tables].reverse().map((table) => [table.name, table]));
  const give = nameGiver(names.values());
  const ordered: GoTable[] = [];
  const childOf = (cell: GoCell): GoTable | undefined => {
    if (isTable(cell)) return cell;
    if (typeof cell !== "string" || cell === "") return undefined;
    // Text has only a nested table's name. It means the file's table of that name, or else an empty one.
    if (!byGoName.has(cell)) byGoName.set(cell, newTable(cell));
    return byGoName.get(cell);
  };
  const visit = (table: GoTable): void => {
    ordered.push(table);
    for (const { type, cells } of table.isBroken ? [] : table.columns)
      for (const [row, cell] of type === "*Table" ? cells.entries() : []) {
        const child = childOf(cell);
        if (!child) continue;
        if (!names.has(child)) {
          names.set(child, give(wantedName(child)));
          visit(child);
        }
        cells[row] = names.get(child)!;
      }
  };
  set.tables.forEach(visit);
  return ordered.map((source) => {
    const name = names.get(source)!;
    return { source, table: ownTable(source, name), goName: name === wantedName(source) ? undefined : source.name };
  });
}

function together(notes: readonly Note[]): Note {
  return notes.reduce<Note>((all, note) => Object.assign(all, note), {});
}

function wantedName({ name, notes }: GoTable): string {
  return notes.findLast((note) => note.column === undefined && note.name !== undefined)?.name ?? name;
}

function ownTable(source: GoTable, name: string): LooseTable {
  const notes = groupBy(source.notes, ({ column }) => column);
  const { destinations = ["all"], transposed = source.isStruct } = together(notes.get(undefined) ?? []);
  const columns = source.columns.map((column) => {
    const own = notes.get(column.name) ?? [];
    notes.delete(column.name);
    return ownColumn(source, column, own);
  });
  for (const [column, [note]] of source.isBroken ? [] : notes)
    if (column !== undefined) {
      const message = `A StarTable note speaks of a column ${quote(column)}, but there is none. Correct or remove the note.`;
      source.faults.push({ rule: "gotables-note", message, line: note.line });
    }
  return { name, destinations, transposed, columns };
}

function ownColumn(source: GoTable, column: GoColumn, notes: readonly Note[]): LooseTable["columns"][number] {
  const { name = column.name, unit: noted, local } = together(notes);
  const cells = column.cells as Value[];
  if (source.isBroken) return { name, unit: "text", values: cells };

  const plain = plainUnit(column);
  const isAllowed =
    noted === undefined ||
    typeOfUnit(noted) === typeOfUnit(plain) ||
    (noted === "text" && KINDS.get(column.type) === "integer");
  if (!isAllowed) {
    const message = `Column ${quote(column.name)} is read as ${plain === "-" ? "numbers" : plain}, so it cannot have the unit ${quote(noted)}. Correct or remove the StarTable note.`;
    source.faults.push({ rule: "gotables-note", message, line: notes.findLast(({ unit }) => unit === noted)?.line });
  }
  const unit = isAllowed ? (noted ?? plain) : plain;
  const values = cells.map((cell) => {
    if (unit === "text" && typeof cell === "number") return String(cell);
    return unit === "datetime" && local && typeof cell === "string" ? cell.replace(/Z$/, "") : cell;
  });
  // A cell that has since been given a value keeps it.
  for (const { value, row = 0 } of notes)
    if (value !== undefined && (cells[row] === null || cells[row] === ZERO_VALUES[typeOfUnit(unit)]))
      values[row] = value;
  return { name, unit, values };
}

function plainUnit({ type, cells }: GoColumn): string {
  const kind = KINDS.get(type);
  if (kind === "bool") return "onoff";
  if (kind === "time") return "datetime";
  return kind === "float" || (kind === "integer" && cells.every((cell) => typeof cell !== "string")) ? "-" : "text";
}
