import { evaluator, type Evaluated } from "../calculation/expressions/evaluate.js";
import { PARAMETERS_TABLE, type Given } from "../calculation/parameters.js";
import { cellEdit, type CellEdit, type Plan } from "../edits/plan.js";
import { simulateSheet } from "../edits/simulate.js";
import { addressOf, area, type Position } from "../model/address.js";
import { dataTables, dataBlocks } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { formatAt, formulaAt, type Cell } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { columnAt } from "../model/table.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { endsTable } from "../read/markers.js";
import { atOnce } from "../support/pausable.js";
import { count, list, quote } from "../text/wording.js";
import { cellFor } from "../write/table-cells.js";
import { freeSheetName, sheetNames } from "./names.js";
import { newSheetEdits } from "./new-sheet.js";

export interface CellResult extends Evaluated {
  readonly cell: Position;
  readonly content: Cell;
}

/** What each expression on a sheet comes to, in the order of their cells. It writes nothing. */
export function resultsOn(workbook: Workbook, sheet: string, given: Given): CellResult[] {
  const evaluate = evaluator(dataTables(workbook.sheets), given);
  return dataBlocks(sheetNamed(workbook, sheet))
    .flatMap((block) =>
      evaluate(block.table).map((result) => {
        const [cell, content] = [
          cellOf(block, result.column, result.row),
          cellFor(result.value, columnAt(block.table, result.column).type, workbook.dateSystem),
        ];
        const failure =
          result.failure ?? (cell.column === 0 && endsTable(content) ? "Its result would end the table." : undefined);
        return { ...result, cell, content, failure };
      }),
    )
    .sort((a, b) => a.cell.row - b.cell.row || a.cell.column - b.cell.column);
}

function resultEdits(workbook: Workbook, sheet: string, given: Given): CellEdit[] {
  const results = resultsOn(workbook, sheet, given);
  const failed = results.filter(({ failure }) => failure);
  if (failed[0])
    throw new StarTableError(
      `Nothing was written, because of ${list(failed.map(({ cell }) => addressOf(cell)))}. ${failed[0].failure}`,
    );
  return results.map(({ cell, content }) => cellEdit(sheet, cell, { content }));
}

export function planResultsInPlace(workbook: Workbook, sheet: string, given: Given): Plan {
  const edits = resultEdits(workbook, sheet, given);
  const made = edits.filter((edit) => formulaAt(sheetNamed(workbook, sheet).grid, edit));
  if (made.length > 0)
    throw new StarTableError(
      `A formula makes the expression in ${list(made.map(addressOf))}, and it would be lost. Write to a copy of the sheet instead.`,
    );
  return { label: `write the results of ${count(edits.length, "expression")}`, edits };
}

/** The copy has the results of formulas too, and the parameters as they were given. */
export function planResultsInCopy(workbook: Workbook, sheet: string, given: Given): Plan {
  const source = sheetNamed(workbook, sheet);
  const overrides = dataBlocks(source).flatMap((block) =>
    block.table.columns.flatMap(({ name, type, values, expressions }, column) => {
      const value =
        block.table.name === PARAMETERS_TABLE && values.length === 1 && expressions.size === 0
          ? given.get(name)
          : undefined;
      return value === undefined
        ? []
        : cellEdit(sheet, cellOf(block, column, 0), { content: cellFor(value, type, workbook.dateSystem) });
    }),
  );
  const { rows } = simulateSheet(source.grid, [...resultEdits(workbook, sheet, given), ...overrides]);
  const copy = freeSheetName(`${sheet.slice(0, 23)} results`, sheetNames(workbook));
  const edits = atOnce(newSheetEdits(workbook, copy, rows)).map((edit) => {
    const format = edit.kind === "cell" && edit.content !== undefined ? formatAt(source.grid, edit) : "General";
    return format === "General" || format === "@" ? edit : { ...edit, numberFormat: format };
  });
  return { label: `write the results to ${quote(copy)}`, edits, select: { sheet: copy, area: area(0, 0) } };
}
