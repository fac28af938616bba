import type { DecimalMark, Sheet } from "../model/blocks.js";
import { columnOf } from "../model/build-table.js";
import { cellText, isBlank, type Cell } from "../model/grid.js";
import type { Column, Value } from "../model/table.js";
import { orderShown, readDate } from "../read/dates.js";
import { inferUnit } from "../read/infer-unit.js";
import { markShown, spellings } from "../read/numbers.js";
import { readValue, type Conventions } from "../read/read-value.js";
import { mapOf, type Pausable } from "../support/pausable.js";
import { percentageIn, unitsInAPercent } from "../units/percentages.js";
import { isGap, isPlainNumber } from "./cells.js";

const isPercent = (cell: Cell): boolean => typeof cell === "object" && cell.kind === "percent";
const isFailure = (cell: Cell): boolean =>
  typeof cell === "object" && (cell.kind === "error" || cell.kind === "uncalculated");

/** A column of numbers with no stated unit has the unit `""`. One with a cell that its type cannot hold is text. */
export function foundColumn(name: string, stated: string, cells: readonly Cell[], ofSheet: Conventions): Column {
  const telling = cells.filter((cell) => !isGap(cell) && !isFailure(cell));
  const unit = unitFor(stated, telling);
  const conventions = unit === "datetime" ? withDateOrder(ofSheet, telling) : ofSheet;
  const isPointCertain = conventions.decimal !== "," && !conventions.mixedDecimals;
  const read = (cell: Cell): Value => {
    if (isPointCertain && isPlainNumber(cell)) return Number(cell);
    if (typeof cell === "object" && cell.kind === "percent" && unitsInAPercent(unit))
      return percentageIn(unit, Number((cell.value * 100).toPrecision(15)));
    return isGap(cell) ? null : readValue(cell, unit, conventions).value;
  };
  const values = unit === "text" ? undefined : cells.map(read);
  const isWhole = values?.filter((value) => value !== null).length === telling.length;
  if (values && isWhole) return columnOf(name, unit, values);
  return columnOf(
    name,
    "text",
    cells.map((cell) => (isBlank(cell) ? "" : cellText(cell))),
  );
}

/** As in a StarTable, a date such as 16/03/2031 settles the order of day and month for its column. */
function withDateOrder(conventions: Conventions, cells: readonly Cell[]): Conventions {
  const orders = new Set(cells.flatMap((cell) => (typeof cell === "string" && orderShown(readDate(cell))) || []));
  return orders.size === 1 ? { ...conventions, dateOrder: [...orders][0] } : conventions;
}

function unitFor(stated: string, telling: readonly Cell[]): string {
  const inferred = telling.every(isPlainNumber) ? "-" : inferUnit(telling);
  if (inferred !== "-") return inferred;
  return stated || (telling.length > 0 && telling.every(isPercent) ? "-" : "");
}

/** The sheet's decimal mark is the first that a cell leaves no doubt of, unless it is known. */
export function* conventionsOf(
  { grid, decimal, dateOrder }: Sheet,
  columns: readonly (readonly Cell[])[],
): Pausable<Conventions> {
  const marks = new Set<DecimalMark>(decimal === "." || decimal === "," ? [decimal] : []);
  if (marks.size === 0)
    yield* mapOf(columns, (cells) => {
      for (const cell of cells) {
        if (marks.has(".") && isPlainNumber(cell)) continue;
        const mark = typeof cell === "string" && /\d[.,]\d/.test(cell) ? markShown(spellings(cell)) : undefined;
        if (mark) marks.add(mark);
      }
    });
  return { typed: grid.typed, decimal: [...marks][0], mixedDecimals: marks.size > 1, dateOrder };
}
