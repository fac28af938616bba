import { PARAMETERS_TABLE } from "../calculation/parameters.js";
import { POLICY_TABLE, unitsOf } from "../calculation/sheet-policy.js";
import { wholeRows, type Area } from "../model/address.js";
import { tableBlocks, type Block, type Sheet, type TableBlock } from "../model/blocks.js";
import type { Definitions } from "../model/definitions.js";
import { cellAt, heightOf, widthAt, type Cell } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { withoutHiddenValues } from "../read/merges.js";
import { nameGiver, symbolFrom } from "../text/names.js";
import { Cells, span } from "./cells.js";
import { conventionsOf, foundColumn } from "./found-columns.js";
import { excelTableShape, tableAt } from "./headed-tables.js";
import { listAt } from "./lists.js";
import type { Search, Shape } from "./shape.js";
import { UnitWords } from "./unit-words.js";

const LONGEST_TITLE = 60;
const FARTHEST_TITLE = 3;

/**
 * The sheets with the tables among their ordinary cells as further blocks. The grids stay as they are.
 * `definitions` are those of an open workbook; a file's come with its grids.
 */
export function withFoundTables(sheets: readonly Sheet[], definitions?: Definitions): Sheet[] {
  const words = new UnitWords(unitsOf(sheets));
  const giveName = nameGiver([
    PARAMETERS_TABLE,
    POLICY_TABLE,
    ...sheets.flatMap(tableBlocks).map(({ table }) => table.name),
  ]);
  return sheets.map((sheet) => {
    // A StarTable in the wrong column has its own warning and cure.
    if (sheet.problems.some(({ rule }) => rule === "misplaced-table")) return sheet;
    const cells = new Cells(withoutHiddenValues(sheet.grid));
    const shapes = shapesOn(sheet, { cells, words }, sheet.grid.definitions ?? definitions);
    if (shapes.length === 0) return sheet;
    const found = readShapes(sheet, cells, shapes, giveName);
    const isApart = ({ row, rows }: Block): boolean =>
      !found.some((each) => each.row < row + rows && row < each.row + each.rows);
    const blocks = [...sheet.blocks.filter(isApart), ...found].sort((a, b) => a.row - b.row);
    return { ...sheet, blocks, hasFoundTables: true };
  });
}

function shapesOn({ grid, blocks, problems }: Sheet, search: Search, definitions?: Definitions): Shape[] {
  const { cells } = search;
  for (const { kind, row, rows } of blocks)
    if (kind !== "comment" && kind !== "metadata") cells.claim(wholeRows(row, rows));
  for (const { rule, area } of problems) if (rule === "cut-off-rows") cells.claim(wholeRows(area.row, area.rows));
  const shapes: Shape[] = [];
  const keep = (shape: Shape | undefined): void => {
    if (!shape) return;
    shapes.push({ ...shape, title: shape.title ?? titleAbove(cells, shape.area) });
    cells.claim(shape.area);
  };
  for (const table of definitions?.excelTables ?? [])
    if (table.sheet === grid.name) keep(excelTableShape(search, table));
  for (let row = 0; row < heightOf(grid); row++)
    for (let column = 0; column < widthAt(grid, row); column++) {
      if (cells.isFigure(row, column)) keep(listAt(search, row, column));
      else if (cells.text(row, column) !== "" && !cells.isFilled(row, column - 1)) keep(tableAt(search, row, column));
    }
  return shapes.sort((a, b) => a.area.row - b.area.row || a.area.column - b.area.column);
}

/** The nearest words above that have their row to themselves, and start where the table does or to its left. */
function titleAbove(cells: Cells, { row: top, column: left, columns: width }: Area): string | undefined {
  const first = Math.max(left - 1, 0);
  const columns = span(first, left + width - first);
  for (let row = top - 1; row >= top - FARTHEST_TITLE && !cells.isClaimed(row, left); row--) {
    const [only, other] = columns.filter((column) => cells.isFilled(row, column));
    const text = only !== undefined && only <= left && other === undefined ? cells.text(row, only) : "";
    if (text.length <= LONGEST_TITLE && symbolFrom(text) !== "") return text;
  }
  return undefined;
}

function readShapes(
  sheet: Sheet,
  { grid }: Cells,
  shapes: readonly Shape[],
  giveName: (name: string) => string,
): TableBlock[] {
  const valuesOf = (shape: Shape): Cell[][] => {
    const placement = { row: shape.area.row, table: shape, found: shape };
    return shape.captions.map((_, column) =>
      span(0, shape.length).map((row) => cellAt(grid, cellOf(placement, column, row))),
    );
  };
  const values = shapes.map(valuesOf);
  const conventions = conventionsOf(sheet, values.flat());
  const fallback = symbolFrom(grid.name || (grid.file ?? "").replace(/^.*[\\/]|\.\w+$/g, "")) || "table";
  return shapes.map(
    ({ transposed, captions, title = "", area, firstValue, nameLine, unitLine, doubts }, at): TableBlock => {
      const giveColumnName = nameGiver([]);
      const columns = captions.map((caption, index) =>
        foundColumn(
          giveColumnName(symbolFrom(caption.title) || `column_${index + 1}`),
          caption.unit,
          values[at]?.[index] ?? [],
          conventions,
        ),
      );
      const origin = { file: grid.file, sheet: grid.name, row: area.row };
      return {
        kind: "table",
        row: area.row,
        rows: area.rows,
        broken: false,
        table: { name: giveName(symbolFrom(title) || fallback), destinations: ["all"], transposed, columns, origin },
        found: { area, firstValue, nameLine, unitLine, doubts },
      };
    },
  );
}
