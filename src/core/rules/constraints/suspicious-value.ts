import { outliersIn, type Outlier } from "../../calculation/outliers.js";
import { formulasOf } from "../../calculation/runs.js";
import { dataBlocks } from "../../model/blocks.js";
import { cellOf, placeOf } from "../../model/layout.js";
import type { NumberColumn } from "../../model/table.js";
import { unitSlipsOf } from "../../units/slips.js";
import type { Units } from "../../units/units.js";
import { columnAt, rewrite, suggestion } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { shownWithUnit } from "./shared.js";

const FACTORS = [1000, 1e6, 100, 10];
const known = new WeakMap<NumberColumn, readonly Outlier[]>();

/** A column's values stay as they are while other sheets are edited. */
function outliersOf(column: NumberColumn): readonly Outlier[] {
  const outliers = known.get(column) ?? outliersIn(column.values, FACTORS).filter((each) => !isExplained(column, each));
  known.set(column, outliers);
  return outliers;
}

/** Shares gather at 100 %, and a numbering may jump from 6 to 1001. */
function isExplained(column: NumberColumn, outlier: Outlier): boolean {
  const { unit, values } = column;
  if (unit === "%") return values[outlier.row] === 100 || (outlier.most === 100 && outlier.factor <= 10);
  const isWhole = (value: number): boolean => Number.isInteger(value) || Number.isNaN(value);
  return unit === "-" && !isWhole(meant(column, outlier)) && values.every(isWhole);
}

const meant = (column: NumberColumn, { row, factor }: Outlier): number =>
  Number(((column.values[row] ?? NaN) * factor).toPrecision(15));

export const suspiciousValue: Rule = {
  id: "suspicious-value",
  severity: "warning",
  title: "Value that a slip of unit or decimal point would explain",
  why: "It lies far from all the others of its column, and a factor of ten, a hundred, a thousand or a million would put it among them.",
  example: ["**cans", "all", "wall", "mm", "78", "80", "0.084", "96", "92", "80"],
  checkWorkbook({ sheets, policy }, reportOn) {
    for (const sheet of sheets)
      for (const block of dataBlocks(sheet))
        block.table.columns.forEach((column, index) => {
          if (block.broken || column.type !== "number") return;
          for (const outlier of outliersOf(column)) {
            const { runs = [] } = formulasOf(sheet.grid, block)[index] ?? {};
            const isCalculated = runs.some(
              ({ row, rows, isTyped }) => !isTyped && outlier.row >= row && outlier.row < row + rows,
            );
            if (!isCalculated)
              reportOn(sheet).add(cellOf(block, index, outlier.row), describe(column, outlier, policy.units));
          }
        });
  },
  fixes(found) {
    const { block, column } = columnAt(found.sheet, found.problem.area);
    if (column.type !== "number") return [];
    const outlier = outliersOf(column).find(({ row }) => row === placeOf(block, found.problem.area).row);
    return outlier
      ? [
          suggestion(
            `Enter ${meant(column, outlier)}`,
            rewrite(found, () => meant(column, outlier)),
          ),
        ]
      : [];
  },
};

function describe(column: NumberColumn, outlier: Outlier, units: Units): string {
  const { row, least, most, factor } = outlier;
  const value = column.values[row] ?? NaN;
  const short = (size: number): number => Number(size.toPrecision(4));
  const others = shownWithUnit(short(most), column);
  const among = `${column.values.some((each) => each < 0) ? "sizes of " : ""}${least === most ? `values of ${others}` : `${short(least)} to ${others}`}`;
  const other = unitSlipsOf(column.unit, units).find((slip) => Math.abs(slip.factor / factor - 1) < 1e-9);
  return `${Number(value.toPrecision(12))} among ${among}: ${other ? `is it in ${other.unit}?` : "is its decimal point right?"} Enter ${meant(column, outlier)}, or accept it.`;
}
