import { valuesOf, type Column, type Table } from "../../core/model/table.js";
import { asStage, mapOf, type Pausable } from "../../core/support/pausable.js";
import { jsonList } from "../json-syntax.js";

/**
 * pdtable's JSON: an array of table objects, one column a line. The objects are written as text, because JavaScript's
 * own would move a column named `10` to the front and lose one named `__proto__`.
 */
export function* writeJson(tables: readonly Table[]): Pausable<string> {
  const items: string[] = [];
  for (const [index, table] of tables.entries())
    items.push(yield* asStage(tableJson(table), index / tables.length, (index + 1) / tables.length));
  return `${jsonList("[", items, "]", "")}\n`;
}

function* tableJson({ name, destinations, columns }: Table): Pausable<string> {
  const members = [
    `"name": ${JSON.stringify(name)}`,
    `"destinations": {${destinations.map((destination) => `${JSON.stringify(destination)}: null`).join(", ")}}`,
    `"columns": ${jsonList("{", yield* mapOf(columns, columnJson), "}", "    ")}`,
  ];
  return jsonList("{", members, "}", "  ");
}

function columnJson(column: Column): string {
  const values = JSON.stringify(valuesOf(column));
  return `${JSON.stringify(column.name)}: {"unit": ${JSON.stringify(column.unit)}, "values": ${values}}`;
}
