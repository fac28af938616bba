import { isExpression, NO_EXPRESSIONS, typeOfUnit, type Column, type Table, type Value } from "./table.js";

/** A column from values that are already of its unit's type, missing, or expressions. */
export function columnOf(name: string, unit: string, values: readonly Value[]): Column {
  const expressions = new Map<number, string>();
  const plain = values.map((value, row) => {
    if (typeof value !== "string" || !isExpression(value)) return value;
    expressions.set(row, value);
    return null;
  });
  const type = typeOfUnit(unit);
  const stored = type === "number" ? numbersOf(plain) : plain;
  return {
    type,
    name,
    unit,
    values: stored,
    expressions: expressions.size > 0 ? expressions : NO_EXPRESSIONS,
  } as Column;
}

/** `Float64Array.from` is several times slower. */
function numbersOf(values: readonly Value[]): Float64Array {
  const numbers = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) numbers[row] = values[row] === null ? NaN : Number(values[row]);
  return numbers;
}

export function withoutRows(table: Table): Table {
  return { ...table, columns: table.columns.map(({ name, unit }) => columnOf(name, unit, [])) };
}
