import { cellCount } from "../../model/address.js";
import { cellAt } from "../../model/grid.js";
import { shownValue } from "../../model/shown-cell.js";
import { isProduct, nodesIn, readsCells } from "../../syntax/formula-tree.js";
import type { Calculation } from "../calculation.js";
import { readsOf } from "../reads.js";
import { times, type Reading } from "../inference/reading.js";
import { asFactor } from "../inference/typed-numbers.js";
import { spellingOf } from "../inference/unit-names.js";
import { judgeFormula } from "../inference/verdicts.js";
import { columnPartAt, type Home } from "../resolver.js";
import { withUnit } from "./quantities.js";

/** A stretch of a formula such as `t/1000`, and the quantity that it comes to, such as `0.08 m`. */
export interface Conversion {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Each one costs a walk through the formula. */
const MOST_CONVERSIONS = 12;

/**
 * The values that a formula converts as it reads them. The formula must be right with the number as a conversion factor,
 * so that a limit of `span/1000` is none, and the new unit must be one that it works in, so that nothing turns up in km.
 */
export function conversionsIn(calculation: Calculation, formula: string, home: Home): Conversion[] {
  const { resolver, declared } = calculation;
  const tree = resolver.treeOf(formula);
  const readingAt = ({ sheet, cell }: Home): Reading | undefined => {
    const part = columnPartAt(sheet, cell);
    const inferred = part && declared.ofPart(part);
    return inferred?.kind === "quantity" ? inferred.readings[0] : undefined;
  };
  const own = readingAt(home);
  if (!tree || !own) return [];
  const read = readsOf(resolver, formula, home.sheet, home.cell).map(({ range }) =>
    readingAt({ sheet: range.sheet, cell: range.area }),
  );
  const inPlay = new Set([own, ...read].flatMap((reading) => [...(reading?.symbols.keys() ?? [])]));
  const isInPlay = (unit: string): boolean => {
    const inferred = declared.ofUnit(unit);
    const symbols = inferred.kind === "quantity" ? [...(inferred.readings[0]?.symbols.keys() ?? [])] : [];
    return symbols.length > 0 && symbols.every((symbol) => inPlay.has(symbol));
  };
  const scalings = nodesIn(tree)
    .filter(isProduct)
    .filter(({ right }) => right.kind === "number" && !right.isBracketed);
  return scalings.slice(0, MOST_CONVERSIONS).flatMap(({ left, operator, right }) => {
    const operand = isProduct(left) && left.operator === "*" && !left.isBracketed ? left.right : left;
    const range = readsCells(operand) && !operand.isBracketed ? resolver.rangeOf(operand, home) : undefined;
    if (!range || cellCount(range.area) > 1 || right.kind !== "number") return [];
    const [value, reading] = [
      cellAt(range.sheet.grid, range.area),
      readingAt({ sheet: range.sheet, cell: range.area }),
    ];
    const [factor] = asFactor(right.value);
    if (typeof value !== "number" || !reading || !factor) return [];
    const power = operator === "*" ? 1 : -1;
    const unit = spellingOf(times(reading, factor, power), declared);
    if (unit === undefined || !isInPlay(unit)) return [];
    const supposed = { start: right.start, inferred: { kind: "typed", readings: [factor] } } as const;
    if (judgeFormula(calculation, formula, home, { supposed }).status !== "right") return [];
    return { start: operand.start, end: right.end, text: withUnit(shownValue(value * right.value ** power), unit) };
  });
}
