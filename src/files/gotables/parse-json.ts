import { FileError } from "../../core/model/errors.js";
import { quote } from "../../core/text/wording.js";
import { JsonObject, parseJson, type Json, type Member } from "../json-syntax.js";
import type { CellTally } from "../limits.js";
import { addCell, addColumn, addUnevenRow } from "./cells.js";
import { bytesCell, floatCell, integerCell, isRune, KINDS, timeCell } from "./go-types.js";
import { newTable, type GoCell, type GoSet, type GoTable } from "./model.js";
import { NOTE_VERSION, noteFrom, UNREADABLE_NOTE } from "./notes.js";

/** pdtable's JSON has no such members, and within a text their quotes would be escaped. */
export function isGotablesJson(text: string): boolean {
  return /"table(?:Set)?Name"\s*:\s*"/.test(text) && /"(?:tables|metadata)"\s*:\s*\[/.test(text);
}

/** Reads a table set or one table. Throws a `FileError` when the text is neither. */
export function parseGotablesJson(text: string, fileName: string, tally: CellTally): GoSet {
  const refuse = (fault: string): never => {
    throw new FileError(`${fileName} is not gotables JSON: ${fault}.`);
  };
  const objectOf = (json: Json, what: string): JsonObject => {
    if (!(json instanceof JsonObject)) return refuse(`${what} must be an object`);
    const isRepeated = new Set(json.members.map(([key]) => key)).size < json.members.length;
    return isRepeated ? refuse(`${what} has a member twice`) : json;
  };

  const readTable = (json: Json): GoTable => {
    const object = objectOf(json, "a table");
    const [name, metadata, data] = [object.get("tableName"), object.get("metadata"), object.get("data") ?? []];
    if (typeof name !== "string") return refuse('each table needs a "tableName" in quotes');
    if (!Array.isArray(metadata) || !Array.isArray(data))
      return refuse(`table ${quote(name)} needs the lists "metadata" and "data"`);
    const table = newTable(name);
    table.isStruct = object.get("isStructShape") === true;
    for (const heading of metadata) {
      const [column, type] = onlyMember(heading) ?? [];
      if (column === undefined || typeof type !== "string")
        return refuse(`table ${quote(name)} needs "metadata" such as [{"depth": "float64"}]`);
      addColumn(table, column, type);
    }
    if (metadata.length === 0 && data.some((row) => !Array.isArray(row) || row.length > 0))
      refuse(`table ${quote(name)} has "data" but no columns in "metadata"`);
    for (const row of metadata.length > 0 ? data : []) readRow(table, row);
    readNotes(table, object.get("startable"));
    return table;
  };
  const readRow = (table: GoTable, row: Json): void => {
    const members = Array.isArray(row) ? row.map(onlyMember) : [undefined];
    if (!members.every((member) => member !== undefined))
      return refuse(`table ${quote(table.name)} needs rows such as [{"depth": 2.5}, {"soil": "clay"}]`);
    if (members.length !== table.columns.length) {
      tally.add(table.columns.length);
      return addUnevenRow(table, members.length, members.map(([, value]) => shown(value)).join(" "));
    }
    // gotables goes by position alone, which would put a value under another column's name.
    const byName = new Map(members);
    table.columns.forEach(({ name, type }, column) => {
      const value = members[column]![0] === name ? members[column]![1] : byName.get(name);
      if (value === undefined)
        return addCell(table, column, undefined, () => `${members[column]![0]}: ${shown(members[column]![1])}`);
      const cell = type === "*Table" && value instanceof JsonObject ? readTable(value) : cellFrom(value, type);
      addCell(table, column, table.isBroken ? shown(value) : cell, () => shown(value));
    });
  };

  const root = objectOf(parseJson(text, fileName, tally, { exactIntegers: true }), "the file");
  const [name, tables] = [
    root.get("tableSetName") ?? "",
    root.get("tableName") === undefined ? root.get("tables") : [root],
  ];
  if (typeof name !== "string" || !Array.isArray(tables))
    return refuse('it needs a "tableSetName" in quotes and a list of "tables"');
  return { name, tables: tables.map(readTable), comments: [], faults: [] };
}

function onlyMember(json: Json): Member | undefined {
  return json instanceof JsonObject && json.members.length === 1 ? json.members[0] : undefined;
}

function cellFrom(value: Json, type: string): GoCell | undefined {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  switch (KINDS.get(type)!) {
    case "integer":
      return isNumber ? integerCell(value, type) : undefined;
    case "float":
      if (value === null) return null;
      return isNumber ? floatCell(Number(value), type) : undefined;
    case "bool":
      return typeof value === "boolean" ? value : undefined;
    case "string":
      return typeof value === "string" ? value : undefined;
    case "rune":
      return typeof value === "string" && isRune(value) ? value : undefined;
    case "bytes":
      return Array.isArray(value) ? bytesCell(value) : undefined;
    case "time":
      return typeof value === "string" ? timeCell(value) : undefined;
    case "table":
      return value === null ? "" : undefined;
  }
}

function shown(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(" ")}]`;
  return value instanceof JsonObject ? "{…}" : String(value);
}

function readNotes(table: GoTable, json: Json | undefined): void {
  if (json === undefined) return;
  const items = json instanceof JsonObject && json.get("version") === NOTE_VERSION ? json.get("notes") : undefined;
  for (const item of Array.isArray(items) ? items : [null]) {
    const note = item instanceof JsonObject ? noteFrom(item.members) : undefined;
    if (note) table.notes.push(note);
    else table.faults.push({ rule: "gotables-note", message: UNREADABLE_NOTE });
  }
}
