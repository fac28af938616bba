import { BUILT_INS } from "../calculation/expressions/built-ins.js";
import { evaluator } from "../calculation/expressions/evaluate.js";
import { rescaled, type Rescaling, type Swap } from "../calculation/expressions/rescale.js";
import { isSameConversion } from "../calculation/expressions/scale.js";
import { bindingsOf, PARAMETERS_TABLE } from "../calculation/parameters.js";
import { columnAt, type Column, type Table, type Value } from "../model/table.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { mapPairs } from "../support/map-pairs.js";
import { namesIn, parseExpression } from "../syntax/parse-expression.js";
import { quote } from "../text/wording.js";
import { COMMON } from "../units/definitions.js";
import type { Linear } from "../units/linear.js";
import { UnitError, type Units } from "../units/units.js";
import { valuePlace } from "./convert-table.js";

/** A column on its way to another unit. */
export interface Change {
  readonly from: string;
  readonly to: string;
  readonly linear: Linear;
  readonly values: Float64Array;
}

export type Changes = ReadonlyMap<Column, Change>;

/** How far a result may move at most, as a share of itself. */
const TOLERATED = 1e-12;

/** Says why a column's expressions cannot be converted: a name that is given only later has no known unit. */
export function unknownNameFinder(sources: readonly Table[]): (table: Table, index: number) => string | undefined {
  const bindings = bindingsOf(sources, new Map());
  return (table, index) => {
    for (const [row, text] of columnAt(table, index).expressions) {
      const name = namesIn(parseExpression(text)).find((name) => !bindings.has(name) && !BUILT_INS.has(name));
      if (name !== undefined)
        return `${valuePlace(table, index, row)} holds an expression with ${quote(name)}, which is no parameter. Evaluate it first.`;
    }
    return undefined;
  };
}

/**
 * The tables with the changes made, and with expressions rewritten to give the same quantities. `sources` hold the
 * parameters. Evaluating before and after is the proof, and a `UnitError` names the cell where that fails.
 */
export function withChanges(
  tables: readonly Table[],
  changes: Changes,
  sources: readonly Table[],
  units: Units,
): Table[] {
  const moved = new Map([...changes].filter(([, { linear }]) => !linear.isIdentity));
  const calculates = tables.some(({ columns }) => columns.some(({ expressions }) => expressions.size > 0));
  const parameters = sources
    .flatMap(({ name, columns }) => (name === PARAMETERS_TABLE && calculates ? columns : []))
    .flatMap((column) => {
      const change = moved.get(column);
      return change ? { column, change, read: rescalingOf(column, change, units, "read") } : [];
    });
  const results = new Map(
    [...moved].flatMap(([column, change]) =>
      column.expressions.size > 0 ? [[column, rescalingOf(column, change, units, "result")] as const] : [],
    ),
  );
  const rewrite = (reads: ReadonlyMap<string, Rescaling>): Table[] =>
    tables.map((table) => ({
      ...table,
      columns: table.columns.map((column) =>
        changedColumn(withRewritten(column, reads, results.get(column)), changes.get(column)),
      ),
    }));
  const reads = new Map(parameters.map(({ column, read }) => [column.name, read]));
  const plain = rewrite(reads);
  if (reads.size + results.size === 0) return plain;

  const evaluate = evaluator(sources, new Map());
  const before = tables.map((table) => ({ table, results: evaluate(table) }));
  const firstMoved = (converted: readonly Table[], tolerance: number): string | undefined => {
    const successors = new Map(mapPairs(tables, converted, (table, successor) => [table, successor]));
    const evaluateAfter = evaluator(
      sources.map((table) => successors.get(table) ?? table),
      new Map(),
    );
    for (const { table, results } of before) {
      const after = evaluateAfter(successors.get(table) ?? table);
      const odd = results.find(
        (old, at) =>
          !old.failure && !agrees(old.value, after[at]?.value, moved.get(columnAt(table, old.column)), tolerance),
      );
      if (odd) return `${valuePlace(table, odd.column, odd.row)} of ${quote(table.name)}`;
    }
    return undefined;
  };
  const isProven = before.every(({ results }) => results.every(({ failure }) => !failure)) && !firstMoved(plain, 0);
  if (isProven) return plain;

  // 1.001 * 1000 is not quite 1001 in doubles, which a comparison or a floor would show.
  for (const { column, change, read } of parameters) {
    const home = before.find(({ table }) => table.columns.includes(column));
    const result = home?.results.find((each) => home.table.columns[each.column] === column);
    const decimals = decimalsFor(result?.value ?? column.values[0] ?? null, change);
    reads.set(column.name, { ...read, decimals });
  }
  const rounded = rewrite(reads);
  const place = firstMoved(rounded, TOLERATED);
  if (place === undefined) return rounded;
  throw new UnitError(
    `Nothing was converted: the expression in ${place} would get another result. Evaluate it first, or leave its parameters as they are.`,
  );
}

function changedColumn(column: Column, change: Change | undefined): Column {
  if (!change) return column;
  return {
    ...column,
    type: "number",
    unit: change.to,
    homeUnit: column.homeUnit ?? column.unit,
    values: change.values,
  };
}

function withRewritten(column: Column, reads: ReadonlyMap<string, Rescaling>, result: Rescaling | undefined): Column {
  if (column.expressions.size === 0 || (reads.size === 0 && !result)) return column;
  const texts = new Map<string, string>();
  const rewrite = (text: string): string => getOrInsert(texts, text, () => rescaled(text, reads, result));
  return { ...column, expressions: new Map([...column.expressions].map(([row, text]) => [row, rewrite(text)])) };
}

/** A factor between the old unit and a usual one gives way to that from the new unit, so that factors do not pile up. */
function rescalingOf(column: Column, { from, to, linear }: Change, units: Units, side: "read" | "result"): Rescaling {
  const swaps: Swap[] = [];
  for (const other of new Set([to, column.homeUnit ?? to, ...units.ownUnits, ...COMMON])) {
    if (!units.converts(from, other) || !units.converts(to, other)) continue;
    const between = (unit: string): Linear =>
      side === "read" ? units.conversion(unit, other) : units.conversion(other, unit);
    const old = between(from);
    if (!old.isIdentity && !swaps.some((swap) => isSameConversion(swap.old, old)))
      swaps.push({ old, fresh: between(to) });
  }
  return { linear, swaps };
}

/** The decimals to which rounding gives a parameter back exactly, if it needs that and there are such. */
function decimalsFor(value: Value, { linear }: Change): number | undefined {
  if (typeof value !== "number") return undefined;
  const { slope, intercept } = linear.inverse();
  const back = linear.apply(value) * slope + intercept;
  const decimals = 11 - Math.floor(Math.log10(Math.max(Math.abs(value), Math.abs(intercept))));
  const helps = back !== value && decimals >= 0 && decimals <= 40 && Number(back.toFixed(decimals)) === value;
  return helps ? decimals : undefined;
}

function agrees(old: Value, value: Value | undefined, change: Change | undefined, share: number): boolean {
  if (typeof old !== "number" || typeof value !== "number") return old === value;
  const wanted = change?.linear.apply(old) ?? old;
  return Math.abs(value - wanted) <= share * Math.max(Math.abs(wanted), Math.abs(change?.linear.intercept ?? 0));
}
