import { rowCount, valueAt, type Table } from "../model/table.js";
import { readValue } from "../read/read-value.js";
import { ExpressionError } from "../syntax/expression.js";
import { quote } from "../text/wording.js";

export const PARAMETERS_TABLE = "parameters";

/** What a name stands for: a value, the text of an expression, or why it cannot be used. */
export type Binding = number | boolean | string | ExpressionError;

/** Values for names, which win over the parameters. A text in `{{…}}` is an expression. */
export type Given = ReadonlyMap<string, number | boolean | string>;

/** The columns of the one-row tables called `parameters`, under what the user gave. */
export function bindingsOf(tables: readonly Table[], given: Given): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const table of tables.filter(({ name }) => name === PARAMETERS_TABLE))
    for (const column of table.columns) {
      const value = rowCount(table) === 1 ? valueAt(column, 0) : null;
      const unusable = (why: string): Binding => new ExpressionError(`The parameter ${quote(column.name)} ${why}.`);
      const binding =
        value ?? unusable(rowCount(table) > 1 ? "is in a table of several rows. Keep one" : "has no value. Enter one");
      const isContested = bindings.has(column.name) && bindings.get(column.name) !== binding;
      bindings.set(column.name, isContested ? unusable("is in two tables with different values. Keep one") : binding);
    }
  return new Map([...bindings, ...given]);
}

/** A value as typed on the command line or in a field: a number, true or false, an expression, or else text. */
export function readGiven(text: string): number | boolean | string {
  if (/^(?:true|false)$/i.test(text.trim())) return text.trim().toLowerCase() === "true";
  return readValue(text, "-", { typed: false }).value ?? text;
}
