import type { Conversion } from "../../../core/actions/column-conversion.js";
import type { Obstacle, Rewrite } from "../../../core/actions/convert-formulas.js";
import { lookAhead } from "../../../core/actions/convert-units.js";
import type { Column } from "../../../core/model/table.js";
import type { Workbook } from "../../../core/model/workbook.js";
import type { UnconvertedColumn } from "../../../core/operations/convert-sheets.js";
import { aboutColumn } from "../../../core/operations/convert-table.js";
import type { Pausable } from "../../../core/support/pausable.js";
import type { Units } from "../../../core/units/units.js";
import { conversionsFor, type Candidate, type Wish } from "./conversions.js";

const [VALUES_SHOWN, COLUMNS_SHOWN] = [4, 12];

export interface ConversionPreview {
  readonly conversions: readonly (Candidate & Conversion)[];
  readonly unconverted: readonly UnconvertedColumn[];
  readonly leftOut: readonly Column[];
  /** Column, before and after. */
  readonly rows: readonly string[][];
  readonly rewrites: readonly Rewrite[];
  readonly obstacles: readonly Obstacle[];
}

/** Tells a column from one reading of the workbook to the next. */
export function keyOfCandidate({ sheet, block, column }: Candidate): string {
  return JSON.stringify([sheet.grid.name, block.table.name, block.table.destinations, column.name]);
}

/** It reads every formula of the workbook, so keep what it gives. */
export function* previewConversion(
  workbook: Workbook,
  units: Units,
  candidates: readonly Candidate[],
  wish: Wish & { readonly leftOut: ReadonlySet<string>; readonly isInPlace: boolean },
): Pausable<ConversionPreview> {
  const { conversions: wanted, unconverted } = conversionsFor(workbook, units, candidates, wish);
  const isLeftOut = (candidate: Candidate): boolean => wish.isInPlace && wish.leftOut.has(keyOfCandidate(candidate));
  const conversions = wanted.filter((each) => !isLeftOut(each));
  const rows = previewRows(conversions, units);
  const {
    formulas = [],
    expressions = [],
    obstacles = [],
  } = wish.isInPlace && conversions.length > 0 ? yield* lookAhead(workbook, conversions) : {};
  return {
    conversions,
    unconverted,
    leftOut: wanted.filter(isLeftOut).map(({ column }) => column),
    rows,
    rewrites: [...formulas.filter(({ before, after }) => before !== after), ...expressions],
    obstacles,
  };
}

/** The first values of one column, or the first value of each of several. It tries every conversion, to refuse early. */
function previewRows(conversions: readonly (Candidate & Conversion)[], units: Units): string[][] {
  return conversions
    .flatMap(({ block, column, unit, meaning, to }) => {
      const linear = aboutColumn(block.table, column, () => units.conversion(meaning ?? unit, to));
      const values = Array.from(column.values.slice(0, conversions.length === 1 ? VALUES_SHOWN : 1) as Float64Array);
      const shown = (value: number, shownUnit: string): string =>
        Number.isNaN(value) ? "-" : `${Number(value.toPrecision(8))} ${shownUnit}`;
      return (values.length > 0 ? values : [NaN]).map((value, row) => [
        row === 0 ? column.name : "",
        shown(value, unit),
        shown(linear.apply(value), to),
      ]);
    })
    .slice(0, COLUMNS_SHOWN);
}
