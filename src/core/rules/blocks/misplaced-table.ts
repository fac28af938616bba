import { cellEdit, type Edit } from "../../edits/plan.js";
import { area } from "../../model/address.js";
import type { Block } from "../../model/blocks.js";
import { isBlank, filledCells, cellAt, widthAt, type Cell, type Grid } from "../../model/grid.js";
import { tableArea } from "../../model/layout.js";
import { readTableMarker, markerKind } from "../../read/markers.js";
import { quote } from "../../text/wording.js";
import { suggestion, textAt, retype } from "../fix-kit.js";
import type { Report } from "../report.js";
import type { FixContext, Fix, Rule } from "../rule.js";

export const misplacedTable: Rule = {
  id: "misplaced-table",
  severity: "warning",
  title: "Table that is not read",
  why: "Only ** at the very start of column A begins a table. Anywhere else the whole table is a comment.",
  example: [";**piles", ";all", ";depth", ";m", ";12"],
  checkTable: ({ grid, block, isLaidOut }, report) => checkMisplacedTables(grid, isLaidOut ? [] : [block], report),
  checkSheet({ sheet, visible, isLaidOut }, report) {
    if (!isLaidOut)
      checkMisplacedTables(
        visible,
        sheet.blocks.filter(({ kind }) => kind !== "table"),
        report,
      );
  },
  fixes: moveToColumnA,
};

/** Finds `**name` outside column A or after white space, in comments and beside tables. */
function checkMisplacedTables(grid: Grid, blocks: readonly Block[], report: Report): void {
  const check = (cell: Cell, row: number, column: number): void => {
    if (typeof cell !== "string" || !cell.includes("**") || markerKind(cell.trim()) !== "table") return;
    const { name, transposed } = readTableMarker(cell);
    const isFilled = (down: number, right = 0): boolean =>
      !isBlank(cellAt(grid, { row: row + down, column: column + right }));
    // Markdown's **bold** has stars left in the name.
    if (!name || name.includes("*") || !isFilled(1) || !isFilled(2) || !(transposed ? isFilled(2, 1) : isFilled(3)))
      return;
    const { cause, cure } =
      column === 0
        ? { cause: "there is a space before the **", cure: "Remove the space" }
        : { cause: "it does not start in column A", cure: "Move it there" };
    report.add({ row, column }, `Table ${quote(name)} is not read, because ${cause}. ${cure}.`);
  };

  for (const block of blocks) {
    if (block.kind === "directive") continue;
    const width = block.kind === "table" ? tableArea(block).columns : 1;
    for (let row = block.row; row < block.row + block.rows; row++) {
      const first = cellAt(grid, { row, column: 0 });
      if (!markerKind(first)) check(first, row, 0);
      for (let column = width; column < widthAt(grid, row); column++) check(cellAt(grid, { row, column }), row, column);
    }
  }
}

function moveToColumnA(found: FixContext): Fix[] {
  const { grid } = found.sheet;
  const { row, column } = found.problem.area;
  const marker = textAt(found, { row, column });
  if (column === 0) return [suggestion("Remove the space", retype(found, { row, column }, marker.trim()))];
  let rows = 1;
  while (!isBlank(grid.rows[row + rows]?.[column])) rows++;
  const left = area(row, 0, rows, column);
  const trim = (at: number): Edit[] =>
    marker === marker.trim() ? [] : [cellEdit(grid.name, { row: at, column: 0 }, { content: marker.trim() })];
  if (filledCells(grid, left).length === 0)
    return [suggestion("Move the table to column A", [{ kind: "delete", sheet: grid.name, area: left }, ...trim(row)])];

  let columns = 1;
  while (filledCells(grid, area(row + 2, column + columns, rows - 2)).length > 0) columns++;
  const from = area(row, column, rows, columns);
  const top = grid.rows.length + 1;
  const moved = found.actions.moveEdits(found.workbook, {
    sheet: grid.name,
    from,
    to: (cell) => ({ row: cell.row - row + top, column: cell.column - column }),
  });
  return [
    {
      title: "Move the table to column A, below the rest",
      edits: [...moved, ...trim(top)],
      vacates: [{ sheet: grid.name, area: from }],
      select: { sheet: grid.name, area: area(top, 0) },
    },
  ];
}
