import { between, type Area } from "../../model/address.js";
import { dataBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { cellOf } from "../../model/layout.js";
import { rowCount } from "../../model/table.js";
import type { FormulaNode } from "../../syntax/formula-tree.js";
import { parseExpression, syntaxFault } from "../../syntax/parse-expression.js";
import { quote } from "../../text/wording.js";
import { perSheet, type Calculation, type PerSheet } from "./calculation.js";
import { PARAMETERS_TABLE } from "../parameters.js";
import { perTable } from "./per-table.js";
import { columnPartAt, type ColumnPart, type Home } from "../resolver.js";
import { formulasOf, looseRunsOf } from "../runs.js";
import { uniformStretches } from "../stretches.js";
import { treeOfExpression } from "./expression-tree.js";
import { habitBehind } from "./habits.js";
import type { InferOptions } from "./infer.js";
import { Clash, meet, unknown, type Inferred } from "./inferred.js";

export type Outcome =
  | { readonly status: "right" }
  /** `reason` follows "It". */
  | { readonly status: "unknown"; readonly reason: string }
  | { readonly status: "wrong"; readonly clash: Clash };

/** What the units say of some neighbouring cells that calculate alike. */
export interface Verdict {
  readonly sheet: Sheet;
  readonly area: Area;
  /** The formula, or the `{{…}}` expression, of the first cell. */
  readonly source: string;
  /** The same for verdicts on one formula, filled down. */
  readonly likeness: string;
  /** Undefined outside tables. */
  readonly part?: ColumnPart;
  readonly outcome: Outcome;
}

type TableVerdict = Omit<Verdict, "sheet" | "part"> & { readonly part: Omit<ColumnPart, "sheet"> };

const onTables = perTable(verdictsOnTable, (verdicts) => verdicts.every(({ outcome }) => outcome.status !== "wrong"));

/** The verdicts on a sheet's formulas and expressions, table by table and column by column. */
export const verdictsOn: PerSheet<readonly Verdict[]> = perSheet((calculation, sheet) => [
  ...onTables(calculation, sheet).map((verdict) => ({ ...verdict, sheet, part: { ...verdict.part, sheet } })),
  ...verdictsOutsideTables(calculation, sheet),
]);

/** What the units say of a formula in a cell, whether or not it stands there yet. */
export function judgeFormula(
  calculation: Calculation,
  formula: string,
  home: Home,
  options: InferOptions = {},
): Outcome {
  const tree = calculation.resolver.treeOf(formula);
  if (!tree) return { status: "unknown", reason: "cannot be parsed" };
  return judge(calculation, tree, home, options);
}

function judgeExpression(calculation: Calculation, expression: string, home: Home): Outcome {
  if (syntaxFault(expression)) return { status: "unknown", reason: "cannot be parsed" };
  const names = parameterUnits(calculation);
  const tree = treeOfExpression(parseExpression(expression), (name) => names.has(name));
  return judge(calculation, tree, home, { names, isExpression: true });
}

function judge({ inference }: Calculation, tree: FormulaNode, home: Home, options: InferOptions): Outcome {
  const part = columnPartAt(home.sheet, home.cell);
  const attempt = (isOneWhole: boolean): Inferred | Clash => {
    try {
      const inferred = inference.infer(tree, home, { ...options, isOneWhole });
      const declared = part?.column.type === "onoff" ? undefined : part && inference.declared.ofPart(part);
      return declared ? meet([{ node: tree, inferred }, { inferred: declared }], "result") : inferred;
    } catch (error) {
      if (error instanceof Clash) return error;
      throw error;
    }
  };
  const found = attempt(false);
  if (!(found instanceof Clash))
    return found.kind === "unknown" ? { status: "unknown", reason: found.reason } : { status: "right" };
  const isOrdinary = part ? part.block.found : home.sheet.hasFoundTables;
  const habit = isOrdinary && habitBehind(found, tree);
  if (habit) return { status: "unknown", reason: habit };
  const cause = attempt(true);
  return { status: "wrong", clash: cause instanceof Clash ? cause : found };
}

function verdictsOnTable(calculation: Calculation, sheet: Sheet, block: TableBlock): TableVerdict[] {
  return block.table.columns.flatMap((column, index) => {
    const verdictOn = (row: number, rows: number, source: string, likeness: string): TableVerdict => {
      const [cell, last] = [cellOf(block, index, row), cellOf(block, index, row + rows - 1)];
      const outcome = (source.startsWith("=") ? judgeFormula : judgeExpression)(calculation, source, { sheet, cell });
      return {
        area: between(cell, last),
        source,
        likeness,
        outcome,
        part: { block, index, column, row, rows },
      };
    };
    const ofFormulas = (formulasOf(sheet.grid, block)[index]?.runs ?? []).flatMap((run) =>
      (run.isTyped ? [] : uniformStretches(calculation.resolver, sheet, run)).map(({ from, to }) => {
        const row = run.row + from;
        return verdictOn(
          row,
          to - from + 1,
          from === 0 ? run.formula : run.copyTo(cellOf(block, index, row)),
          run.likeness,
        );
      }),
    );
    const ofExpressions = expressionRuns(column.expressions).map(({ row, rows, text }) =>
      verdictOn(row, rows, text, text),
    );
    return [...ofFormulas, ...ofExpressions];
  });
}

function expressionRuns(expressions: ReadonlyMap<number, string>): { row: number; rows: number; text: string }[] {
  const runs: { row: number; rows: number; text: string }[] = [];
  for (const [row, text] of expressions) {
    const last = runs.at(-1);
    if (last?.text === text && last.row + last.rows === row) last.rows++;
    else runs.push({ row, rows: 1, text });
  }
  return runs;
}

/** Such a formula has no unit to be held to, but what it adds and compares must still agree. */
function verdictsOutsideTables(calculation: Calculation, sheet: Sheet): Verdict[] {
  return looseRunsOf(sheet).flatMap(({ area, formula, likeness, isTyped }) =>
    isTyped
      ? []
      : { sheet, area, source: formula, likeness, outcome: judgeFormula(calculation, formula, { sheet, cell: area }) },
  );
}

const parameters = new WeakMap<Calculation, Map<string, Inferred>>();

/** The units of the names that expressions read. */
function parameterUnits(calculation: Calculation): ReadonlyMap<string, Inferred> {
  let names = parameters.get(calculation);
  if (names) return names;
  parameters.set(calculation, (names = new Map<string, Inferred>()));
  for (const sheet of calculation.sheets)
    for (const block of dataBlocks(sheet))
      if (block.table.name === PARAMETERS_TABLE && rowCount(block.table) === 1)
        for (const column of block.table.columns) {
          const inferred = calculation.inference.declared.ofColumn(column);
          const isContested = names.has(column.name) && names.get(column.name) !== inferred;
          names.set(
            column.name,
            isContested ? unknown(`reads ${quote(column.name)}, which two tables give in different units`) : inferred,
          );
        }
  return names;
}
