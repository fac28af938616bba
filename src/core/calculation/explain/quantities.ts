import { cellArea, cellCount, lastCell, positionsIn, type Position } from "../../model/address.js";
import { dataBlocks, type Sheet } from "../../model/blocks.js";
import { cellAt } from "../../model/grid.js";
import { cellOf } from "../../model/layout.js";
import { shownAt, shownValue } from "../../model/shown-cell.js";
import { rowCount, type Column } from "../../model/table.js";
import { quote } from "../../text/wording.js";
import { partsOfOneTable } from "../reads.js";
import { evaluator } from "../expressions/evaluate.js";
import { POWERS } from "../in-words.js";
import { PARAMETERS_TABLE } from "../parameters.js";
import { columnPartAt, type SheetRange } from "../resolver.js";

const MOST_LISTED = 4;

/** `kN/m²` for `kN/m2`. */
export function printedUnit(unit: string): string {
  return unit
    .replace(/(?<=\p{L})\^?([234])(?![\d.\p{L}])/gu, (all, power: string) => POWERS.get(power) ?? all)
    .replaceAll("*", "·");
}

/** A shown number with its unit, unless its format has put something after it already. */
export function withUnit(shown: string, unit: string | undefined): string {
  const text = shown.trim().replace(/^-(?=[\d.])/, "−");
  return unit && unit !== "-" && /\d$/.test(text) ? `${text} ${printedUnit(unit)}` : text;
}

export const unitOf = (column: Column | undefined): string | undefined =>
  column?.type === "number" ? column.unit : undefined;

/** The cells that the names in expressions stand for. */
export function parameterCells(sheets: readonly Sheet[]): Map<string, SheetRange> {
  const cells = new Map<string, SheetRange>();
  for (const sheet of sheets)
    for (const block of dataBlocks(sheet))
      if (block.table.name === PARAMETERS_TABLE && rowCount(block.table) === 1)
        block.table.columns.forEach(({ name }, index) =>
          cells.set(name, { sheet, area: cellArea(cellOf(block, index, 0)) }),
        );
  return cells;
}

/** What a cell's `{{…}}` expression comes to, or why it comes to nothing. */
export function evaluatedAt(
  sheets: readonly Sheet[],
  sheet: Sheet,
  cell: Position,
): { shown?: string; failure?: string } {
  const part = columnPartAt(sheet, cell);
  const expression = part?.column.expressions.get(part.row);
  if (!part || expression === undefined) return {};
  const evaluate = evaluator(
    sheets.flatMap(dataBlocks).map(({ table }) => table),
    new Map(),
  );
  const alone = { ...part.column, expressions: new Map([[part.row, expression]]) };
  const [{ value = null, failure } = {}] = evaluate({ ...part.block.table, columns: [alone] });
  return value === null ? { failure } : { shown: withUnit(shownValue(value), unitOf(part.column)) };
}

/** A cell as it is shown, with its column's unit. Of a line of cells, the first and last; of a block, nothing. */
export function quantityIn(range: SheetRange): string | undefined {
  const { sheet, area } = range;
  const [part, other] = partsOfOneTable(range);
  const shown = (cell: Position): string => {
    const value = cellAt(sheet.grid, cell);
    if (typeof value !== "string") return withUnit(shownAt(sheet.grid, cell), unitOf(part?.column));
    return value === "" ? "empty" : quote(value);
  };
  if (cellCount(area) === 1) return shown(area);
  if (!part || other || part.rows !== cellCount(area)) return undefined;
  const values =
    part.rows <= MOST_LISTED ? [...positionsIn(area)].map(shown) : [shown(area), "…", shown(lastCell(area))];
  return `{${values.join("; ")}}`;
}
