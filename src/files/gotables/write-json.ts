import type { Sheet } from "../../core/model/blocks.js";
import { DataError } from "../../core/model/errors.js";
import { quote } from "../../core/text/wording.js";
import { jsonList } from "../json-syntax.js";
import type { Written } from "../writer.js";
import { goSet } from "./go-set.js";
import { KINDS } from "./go-types.js";
import { quoteJson, writeLiteral } from "./literals.js";
import { Losses } from "./losses.js";
import { heightOf, isTable, type GoCell, type GoTable } from "./model.js";
import { NOTE_VERSION } from "./notes.js";

/** As deep as the JSON reader goes. */
const DEEPEST_CHILD = 14;
/** Copies of children with copied children would multiply without end. */
const MOST_COPIED_CELLS = 1_000_000;

/** Writes a table set in gotables' JSON, one row a line. Throws a `DataError` for tables that cannot be nested. */
export function writeGotJson(sheets: readonly Sheet[]): Written {
  const losses = new Losses();
  const { set, nestedNames } = goSet(sheets, false, losses);
  const written = new Set<GoTable>();
  let copied = 0;
  const refuse = ({ name }: GoTable, fault: string): never => {
    throw new DataError(`Table ${quote(name)} cannot be nested: ${fault}. Write .got text, which keeps tables apart.`);
  };

  const tableJson = (table: GoTable, parents: readonly GoTable[]): string => {
    const { columns, notes, isStruct } = table;
    if (parents.includes(table)) refuse(table, "it would hold itself");
    if (parents.length > DEEPEST_CHILD) refuse(table, `it lies over ${DEEPEST_CHILD} tables deep`);
    if (written.has(table)) {
      losses.add("These are named by several rows, and each row gets a copy", quote(table.name));
      copied += columns.length * (heightOf(table) + 1);
      if (copied > MOST_COPIED_CELLS) refuse(table, "too many rows would each need a copy of it");
    }
    written.add(table);
    const indent = "    ".repeat(parents.length + 1);
    const rows = Array.from({ length: heightOf(table) }, (_, row) => {
      const members = columns.map(({ name, type, cells }) => {
        const cell = cells[row]!;
        return `{"${name}": ${isTable(cell) ? tableJson(cell, [...parents, table]) : cellJson(cell, type)}}`;
      });
      return `[${members.join(", ")}]`;
    });
    const members = [
      `"tableName": "${(parents.length > 0 && nestedNames.get(table)) || table.name}"`,
      ...(isStruct ? ['"isStructShape": true'] : []),
      ...(notes.length > 0 ? [`"startable": ${quoteJson({ version: NOTE_VERSION, notes })}`] : []),
      `"metadata": [${columns.map(({ name, type }) => `{"${name}": "${type}"}`).join(", ")}]`,
      `"data": ${jsonList("[", rows, "]", `${indent}  `)}`,
    ];
    return jsonList("{", members, "}", indent);
  };

  const children = new Set(set.tables.flatMap(({ columns }) => columns.flatMap(({ cells }) => cells.filter(isTable))));
  const tables = set.tables.filter((table) => !children.has(table)).map((table) => tableJson(table, []));
  // What is left hangs from a loop.
  for (const table of set.tables) if (!written.has(table)) refuse(table, "it or a table above it would hold itself");
  for (const { name, comments } of [...set.tables, { name: "the end of the file", comments: set.comments }])
    if (comments.length > 0) losses.add("JSON has no comments, so they are left out at", name);
  const members = [`"tableSetName": "${set.name}"`, `"tables": ${jsonList("[", tables, "]", "  ")}`];
  return { data: `${jsonList("{", members, "}", "")}\n`, warnings: losses.warnings() };
}

function cellJson(cell: Exclude<GoCell, GoTable>, type: string): string {
  const kind = KINDS.get(type);
  if (kind === "table") return "null";
  if (kind === "bytes") return String(cell).replaceAll(" ", ",");
  return kind === "rune" || kind === "time" ? quoteJson(cell) : writeLiteral(cell, type);
}
