import { calculationOf } from "../calculation/calculation.js";
import { columnPartsIn, type TableColumn } from "../calculation/resolver.js";
import { formulasOf } from "../calculation/runs.js";
import type { Sheet, TableBlock } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, formulaAt, isBlank, SPILLED } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import type { Column } from "../model/table.js";
import { findColumn, type ColumnRef, type Workbook } from "../model/workbook.js";
import { columnConversion, valuePlace } from "../operations/convert-table.js";
import type { Change } from "../operations/follow-expressions.js";
import { isMissingMarker } from "../read/read-value.js";
import { eachOf, type Pausable } from "../support/pausable.js";
import type { FormulaNode } from "../syntax/formula-tree.js";
import { count, quote } from "../text/wording.js";
import { OFFSETS_A_DIFFERENCE, offsetsDifference } from "../units/differences.js";
import type { Units } from "../units/units.js";

export interface Conversion {
  readonly ref: ColumnRef;
  /** The column's unit as the user saw it. */
  readonly unit: string;
  /** What that unit means, if it is ambiguous. */
  readonly meaning?: string;
  readonly to: string;
}

export interface ColumnConversion extends Change {
  readonly sheet: Sheet;
  readonly block: TableBlock;
  readonly index: number;
  readonly column: Column;
}

export function describeConversions({ 0: first, length }: readonly Conversion[]): string {
  return first && length === 1 ? `${quote(first.ref.column)} to ${first.to}` : count(length, "column");
}

/** Finds the column and converts its values, or refuses. */
export function* workOut(
  workbook: Workbook,
  { ref, unit, meaning, to }: Conversion,
  units: Units,
): Pausable<ColumnConversion> {
  const found = findColumn(workbook, ref);
  const { sheet, block, index, column } = found;
  if (column.unit !== unit)
    throw new StarTableError(
      `The unit of ${quote(column.name)} changed in the meantime, so nothing was written. Look again first.`,
    );
  if (column.type !== "number") throw new StarTableError(`${quote(column.name)} holds no numbers to convert.`);
  const { linear, values } = columnConversion(block.table, index, to, units, meaning);
  if (linear.intercept !== 0 && subtractsTemperatures(workbook, found, units))
    throw new StarTableError(`Column ${quote(column.name)} of ${quote(ref.name)}: ${OFFSETS_A_DIFFERENCE}`);
  yield;
  // Left as they are, such cells would stand under a unit that they were not typed for.
  const unread = values.findIndex((_, row) => {
    const position = cellOf(block, index, row);
    const cell = cellAt(sheet.grid, position);
    const isOfFormula =
      typeof cell === "object" && cell.kind === "error" && (formulaAt(sheet.grid, position) ?? SPILLED) !== SPILLED;
    const isShare = typeof cell === "object" && cell.kind === "percent" && unit !== "%";
    return (
      typeof cell !== "number" &&
      !isShare &&
      !isOfFormula &&
      !isBlank(cell) &&
      !isMissingMarker(cell) &&
      !column.expressions.has(row)
    );
  });
  if (unread >= 0)
    throw new StarTableError(
      `${valuePlace(block.table, index, unread)} is not a plain number, so ${quote(column.name)} cannot be converted. Fix it on the Problems tab first.`,
    );
  const tidy = new Float64Array(values.length);
  yield* eachOf(values, (value, row) => (tidy[row] = withoutResidue(value)));
  return { ...found, from: meaning ?? unit, to, linear, values: tidy };
}

/** Its formula is one temperature less another. */
function subtractsTemperatures(workbook: Workbook, { sheet, block, index }: TableColumn, units: Units): boolean {
  const { ruling } = formulasOf(sheet.grid, block)[index] ?? {};
  if (!ruling) return false;
  const { resolver } = calculationOf(workbook);
  const tree = resolver.treeOf(ruling.formula);
  const node = tree?.kind === "call" && tree.name === "ABS" ? tree.args[0] : tree;
  const isTemperature = (side: FormulaNode): boolean => {
    const range = resolver.rangeOf(side, { sheet, cell: ruling.area });
    const column = range && columnPartsIn(range)[0]?.column;
    const toKelvin = column && units.converts(column.unit, "K") ? units.conversion(column.unit, "K") : undefined;
    return Boolean(column && toKelvin?.intercept && !offsetsDifference(column.name, toKelvin));
  };
  return node?.kind === "binary" && node.operator === "-" && isTemperature(node.left) && isTemperature(node.right);
}

/** Excel keeps 15 digits, so 80° comes back from radians as 79.9999999999998. */
function withoutResidue(value: number): number {
  const short = Number(value.toPrecision(9));
  return Math.abs(short - value) <= 1e-14 * Math.abs(value) ? short : value;
}
