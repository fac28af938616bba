import { addressOf, cellArea, cellCount, contains } from "../model/address.js";
import { formulaAt, SPILLED } from "../model/grid.js";
import { nodesIn, readsCells } from "../syntax/formula-tree.js";
import type { Calculation } from "./calculation.js";
import { conversionsIn, type Conversion } from "./explain/conversions.js";
import { expressionInWords } from "./explain/expression-words.js";
import { evaluatedAt, parameterCells, printedUnit, quantityIn, unitOf } from "./explain/quantities.js";
import { readersOf } from "./explain/readers.js";
import { inWords, textOf, type Word } from "./in-words.js";
import { judgeFormula, verdictsOn, type Outcome } from "./inference/verdicts.js";
import { columnPartAt, type Home, type SheetRange } from "./resolver.js";

/** A cell as a hand calculation: `name` equals each of its `steps`. */
export interface Explanation {
  /** Its column's name, or its address outside tables. */
  readonly name: string;
  /** The formula in names, then with values put in, then the result. A typed value has only the last. */
  readonly steps: readonly (readonly Word[])[];
  /** Why an expression has no result. */
  readonly failure?: string;
  /** What the units say, where they say anything. */
  readonly unit?: { readonly status: Outcome["status"]; readonly text: string };
  /** What reads its column. Undefined outside tables. */
  readonly readers?: readonly Word[];
}

/** Undefined for a cell that neither calculates nor is in a column that something reads. */
export function explain(calculation: Calculation, home: Home): Explanation | undefined {
  const { sheets } = calculation;
  const { sheet, cell } = home;
  const part = columnPartAt(sheet, cell);
  const name = part?.column.name ?? addressOf(cellArea(cell));
  const readers = part && readersOf(calculation, part);
  const shown = (range: SheetRange): string | undefined =>
    (cellCount(range.area) === 1 ? evaluatedAt(sheets, range.sheet, range.area).shown : undefined) ?? quantityIn(range);
  const own = [{ text: quantityIn({ sheet, area: cellArea(cell) }) ?? "" }];
  const formula = formulaAt(sheet.grid, cell);
  if (formula !== undefined && formula !== SPILLED) {
    const words = inWords(calculation.resolver, formula, home);
    const values = withValues(words, quantityIn, conversionsIn(calculation, formula, home));
    const tree = calculation.resolver.treeOf(formula);
    const isTyped =
      tree && !nodesIn(tree).some((node) => readsCells(node) || node.kind === "call" || node.kind === "opaque");
    const unit = isTyped ? undefined : describeOutcome(judgeFormula(calculation, formula, home), home);
    return { name, steps: distinctSteps([words, values, own]), unit, readers };
  }
  const expression = part?.column.expressions.get(part.row);
  if (expression === undefined) return readers?.length ? { name, steps: [own], readers } : undefined;
  const words = expressionInWords(expression, parameterCells(sheets));
  const { shown: result, failure } = evaluatedAt(sheets, sheet, cell);
  const outcome = verdictsOn(calculation, sheet).find(({ area }) => contains(area, cell))?.outcome;
  const steps = distinctSteps([words, withValues(words, shown), ...(result === undefined ? [] : [[{ text: result }]])]);
  return { name, steps, failure, unit: outcome && describeOutcome(outcome, home), readers };
}

function withValues(
  words: readonly Word[],
  shown: (range: SheetRange) => string | undefined,
  conversions: readonly Conversion[] = [],
): Word[] {
  const kept = words.filter(({ start = -1 }) => !conversions.some((each) => each.start < start && start < each.end));
  return kept.map((word, at) => {
    const value = conversions.find(({ start }) => start === word.start)?.text ?? (word.range && shown(word.range));
    if (value === undefined) return { text: word.text };
    const before = kept[at - 1]?.text ?? "";
    const isTight = word.isBase === true || before === "/" || before === "^";
    const followsSign = /[×+−/^]\s*$/.test(before);
    const needsBrackets = (isTight && /[ −]/.test(value)) || (followsSign && value.startsWith("−"));
    return { text: needsBrackets ? `(${value})` : value };
  });
}

/** Without the steps that only repeat the one before, as for a bare link. */
function distinctSteps(steps: readonly (readonly Word[])[]): (readonly Word[])[] {
  return steps.filter((step, at) => textOf(step) !== textOf(steps[at - 1] ?? []));
}

function describeOutcome(outcome: Outcome, { sheet, cell }: Home): Explanation["unit"] {
  const { status } = outcome;
  if (status === "unknown") return { status, text: `The unit could not be followed. It ${outcome.reason}.` };
  if (status === "wrong") return { status, text: "The units do not agree." };
  const column = columnPartAt(sheet, cell)?.column;
  if (!column)
    return { status: "unknown", text: "No units clash in it, but outside a table it has no unit to be held to." };
  const unit = unitOf(column);
  if (unit === undefined) return undefined;
  return { status, text: `The unit is right: it gives ${unit === "-" ? "a plain number" : printedUnit(unit)}.` };
}
