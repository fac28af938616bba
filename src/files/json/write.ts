import { valuesOf, type Column, type Table } from "../../core/model/table.js";
import { jsonList } from "../json-syntax.js";

/**
 * pdtable's JSON: an array of table objects, one column a line. The objects are written as text, because JavaScript's
 * own would move a column named `10` to the front and lose one named `__proto__`.
 */
export function writeJson(tables: readonly Table[]): string {
  return `${jsonList("[", tables.map(tableJson), "]", "")}\n`;
}

function tableJson({ name, destinations, columns }: Table): string {
  const members = [
    `"name": ${JSON.stringify(name)}`,
    `"destinations": {${destinations.map((destination) => `${JSON.stringify(destination)}: null`).join(", ")}}`,
    `"columns": ${jsonList("{", columns.map(columnJson), "}", "    ")}`,
  ];
  return jsonList("{", members, "}", "  ");
}

function columnJson(column: Column): string {
  const values = JSON.stringify(valuesOf(column));
  return `${JSON.stringify(column.name)}: {"unit": ${JSON.stringify(column.unit)}, "values": ${values}}`;
}
