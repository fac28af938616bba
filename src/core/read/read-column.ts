import { keyOf } from "../model/address.js";
import { Findings } from "../model/findings.js";
import { cellText, formatAt, type Cell, type Grid } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { isExpression, NO_EXPRESSIONS, typeOfUnit, type Column, type Value } from "../model/table.js";
import { syntaxFault } from "../syntax/parse-expression.js";
import { valueCell } from "./conventions.js";
import { isCanonicalDate } from "./dates.js";
import { isCovered } from "./merges.js";
import type { Header } from "./read-header.js";
import { readValue, type ValueFault, type Conventions, type Reading } from "./read-value.js";

/** Text that breaks no rule and is no expression. */
const ORDINARY_TEXT = /^[^\s{](?:.*\S)?$/;

/**
 * Reads a column's values. Each type has a short way for faultless cells, which are nearly all; `readValue` has the rest.
 * A number column comes with its `plain` numbers, and is completed in place.
 */
export function readColumn(
  grid: Grid,
  header: Header,
  column: number,
  plain: Float64Array | undefined,
  conventions: Conventions,
  faults: Findings<ValueFault>,
): Column {
  const { name, unit } = header.headings[column]!;
  const length = header.valueRows;
  let expressions: Map<number, string> | undefined;

  const keepExpression = (cell: string, row: number): Reading => {
    if (syntaxFault(cell)) return { value: null, rule: "expression-syntax" };
    (expressions ??= new Map()).set(row, cell.trim());
    return { value: null };
  };
  const type = typeOfUnit(unit);
  const isPartlyRaised = (row: number): boolean => grid.partlyRaised?.has(keyOf(cellOf(header, column, row))) ?? false;
  const judge = (cell: Cell, row: number): Reading => {
    const place = cellOf(header, column, row);
    // The merge has a warning of its own.
    if (cell === "" && isCovered(grid, place)) return { value: type === "text" ? "" : null };
    if (isPartlyRaised(row))
      return type === "text"
        ? { value: cellText(cell), rule: "raised-text-unread" }
        : { value: null, rule: "raised-text" };
    if (typeof cell === "string" && isExpression(cell)) return keepExpression(cell, row);
    return readValue(cell, unit, conventions, formatAt(grid, place));
  };
  const read = (cell: Cell, row: number): Value => {
    const { value, rule } = judge(cell, row);
    if (rule) faults.addToRun(cellOf(header, column, row), () => ({ rule, cell, value, column: name, unit }), rule);
    return value;
  };
  const readAll = <T extends Value>(quickly: (cell: Cell) => T | undefined): (T | null)[] => {
    const values = new Array<T | null>(length);
    for (let row = 0; row < length; row++) {
      const cell = valueCell(grid, header, column, row);
      values[row] = (unit && isPartlyRaised(row) ? undefined : quickly(cell)) ?? (read(cell, row) as T | null);
    }
    return values;
  };
  const readNumbers = (values: Float64Array): Float64Array => {
    const arePlainCertain = conventions.typed || (conventions.decimal !== "," && !conventions.mixedDecimals);
    for (let row = 0; row < length; row++)
      if (!arePlainCertain || Number.isNaN(values[row]))
        values[row] = (read(valueCell(grid, header, column, row), row) as number | null) ?? NaN;
    return values;
  };
  const body = () => {
    // With no unit there is nothing to hold the values to.
    if (!unit) return { type: "text" as const, values: readAll(cellText) };
    switch (type) {
      case "number":
        return { type, values: readNumbers(plain!) };
      case "text":
        return { type, values: readAll(quickText) };
      case "onoff":
        return { type, values: readAll(quickOnOff) };
      case "datetime":
        return { type, values: readAll(quickDate) };
    }
  };

  const typedValues = body();
  faults.endRun();
  return { name, unit, ...typedValues, expressions: expressions ?? NO_EXPRESSIONS };
}

function quickText(cell: Cell): string | undefined {
  return typeof cell === "string" && ORDINARY_TEXT.test(cell) ? cell : undefined;
}

function quickOnOff(cell: Cell): boolean | undefined {
  if (cell === 1 || cell === "1") return true;
  return cell === 0 || cell === "0" ? false : undefined;
}

function quickDate(cell: Cell): string | undefined {
  return typeof cell === "string" && isCanonicalDate(cell) ? cell : undefined;
}
