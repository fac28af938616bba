import { evaluator, withResults } from "../calculation/expressions/evaluate.js";
import type { Given } from "../calculation/parameters.js";
import { dataBlocks, type Sheet } from "../model/blocks.js";
import { cellOf } from "../model/layout.js";
import { mapBlocks } from "../model/map-blocks.js";
import type { Problem } from "../model/problem.js";
import type { Table } from "../model/table.js";
import { withProblems } from "../model/with-problems.js";
import { expressionFailed } from "../rules/calculation/expression-failed.js";
import { problemAt } from "../rules/report.js";

/** The sheets with results in place of expressions, and a problem for each failure. `all` holds the parameters. */
export function evaluateSheets(sheets: readonly Sheet[], all: readonly Table[], given: Given): Sheet[] {
  const evaluate = evaluator(all, given);
  const problems: Problem[] = [];
  const evaluated = sheets.map((sheet) => {
    const data = new Set(dataBlocks(sheet));
    return mapBlocks(sheet, (block) => {
      if (block.kind !== "table" || !data.has(block)) return block;
      const results = evaluate(block.table);
      for (const { column, row, failure } of results)
        if (failure) problems.push(problemAt(sheet.grid, expressionFailed, cellOf(block, column, row), failure));
      return { ...block, table: withResults(block.table, results) };
    });
  });
  return withProblems(evaluated, problems);
}
