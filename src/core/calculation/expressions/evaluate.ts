import { columnOf } from "../../model/build-table.js";
import { isExpression, valuesOf, type ColumnType, type Table, type Value } from "../../model/table.js";
import { readDate } from "../../read/dates.js";
import { ExpressionError } from "../../syntax/expression.js";
import { quote } from "../../text/wording.js";
import { withoutNoise } from "../../units/linear.js";
import { bindingsOf, PARAMETERS_TABLE, type Given } from "../parameters.js";
import { describe, type Datum } from "./built-ins.js";
import { Interpreter } from "./interpreter.js";

/** What one `{{…}}` cell of a table comes to. */
export interface Evaluated {
  readonly column: number;
  readonly row: number;
  readonly expression: string;
  /** Missing after a failure. */
  readonly value: Value;
  readonly failure?: string;
}

/** Evaluates the cells of any table, with the parameters of some. */
export function evaluator(tables: readonly Table[], given: Given): (table: Table) => Evaluated[] {
  const interpreter = new Interpreter(bindingsOf(tables, given));
  const done = new Map<string, Pick<Evaluated, "value" | "failure">>();
  const work = (expression: string, type: ColumnType): Pick<Evaluated, "value" | "failure"> => {
    try {
      return { value: asValue(interpreter.run(expression), type) };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      return { value: null, failure: `${quote(expression)} cannot be evaluated. ${error.message}` };
    }
  };
  return (table) =>
    table.columns.flatMap(({ expressions, type, name }, column) =>
      [...expressions].map(([row, expression]) => {
        // A parameter that was given shows the value that the other cells used.
        const override = table.name === PARAMETERS_TABLE ? given.get(name) : undefined;
        const source = override === undefined ? expression : asExpression(override);
        const key = `${type} ${source}`;
        if (!done.has(key)) done.set(key, work(source, type));
        return { column, row, expression, ...done.get(key)! };
      }),
    );
}

function asExpression(value: unknown): string {
  return typeof value === "string" && isExpression(value) ? value : `{{${JSON.stringify(value)}}}`;
}

const WANTED: Record<ColumnType, string> = {
  number: "a finite number",
  onoff: "on or off",
  text: "a text",
  datetime: "a date such as 2031-03-05",
};

function asValue(datum: Datum, type: ColumnType): Value {
  const isNumber = typeof datum === "number" && Number.isFinite(datum);
  if (isNumber && (type === "number" || type === "text"))
    return type === "text" ? String(withoutNoise(datum)) : withoutNoise(datum);
  if (type === "text" && typeof datum === "string" && !isExpression(datum)) return datum;
  if (type === "onoff" && (typeof datum === "boolean" || datum === 0 || datum === 1)) return Boolean(datum);
  const date = type === "datetime" && typeof datum === "string" ? readDate(datum) : undefined;
  if (date?.form === "iso") return date.value;
  throw new ExpressionError(`It gives ${describe(datum)}, but the column needs ${WANTED[type]}.`);
}

export function withResults(table: Table, results: readonly Evaluated[]): Table {
  const values = table.columns.map((column) => (column.expressions.size > 0 ? valuesOf(column) : undefined));
  for (const { column, row, value } of results) values[column]![row] = value;
  return {
    ...table,
    columns: table.columns.map((column, index) =>
      values[index] ? { ...column, ...columnOf(column.name, column.unit, values[index]) } : column,
    ),
  };
}
