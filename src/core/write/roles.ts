import { area, positionsIn, type Area, type Position } from "../model/address.js";
import type { Block, TableBlock } from "../model/blocks.js";
import { isBlank, type Grid } from "../model/grid.js";
import { tableArea } from "../model/layout.js";
import type { Role } from "./themes.js";

export interface RoleCell extends Position {
  readonly role: Role;
}

/** A long transposed table gets a band over its first values only. */
const WIDEST_TRANSPOSED_BAND = 12;

/** How many columns the band behind a table's name and destinations spans. */
export function bandWidth(transposed: boolean, width: number): number {
  return transposed ? Math.min(width, WIDEST_TRANSPOSED_BAND) : width;
}

/** The cells of a block that have a look of their own, the comments beside it included. Values have none. */
export function roleCells(grid: Grid, block: Block): RoleCell[] {
  const { row, rows } = block;
  const lines = grid.rows.slice(row, row + rows);
  const usedWidth = (): number =>
    lines.reduce((widest, line) => Math.max(widest, (line?.findLastIndex((cell) => !isBlank(cell)) ?? -1) + 1), 1);
  const commentsFrom = (first: number): RoleCell[] => {
    const cells: RoleCell[] = [];
    lines.forEach((line = [], offset) => {
      for (let column = first; column < line.length; column++)
        if (!isBlank(line[column])) cells.push({ row: row + offset, column, role: "comment" });
    });
    return cells;
  };
  switch (block.kind) {
    case "table":
      return [...headerCells(block), ...commentsFrom(tableArea(block).columns)];
    case "directive": {
      const width = Math.min(usedWidth(), 64);
      return [...all(area(row, 0, 1, width), "directiveName"), ...all(area(row + 1, 0, rows - 1, width), "directive")];
    }
    case "metadata":
      return [...all(area(row, 0), "metadata"), ...commentsFrom(2)];
    case "template":
      return all(area(row, 0, 1, Math.min(Math.max(usedWidth(), 2), 4)), "templateLine");
    case "comment":
      return commentsFrom(0);
  }
}

function headerCells(block: TableBlock): RoleCell[] {
  const { row, rows, table } = block;
  const band = bandWidth(table.transposed, tableArea(block).columns);
  const columns = table.columns.length;
  const [names, units] = table.transposed
    ? [area(row + 2, 0, columns), area(row + 2, 1, columns)]
    : [area(row + 2, 0, 1, columns), area(row + 3, 0, 1, columns)];
  const cells = [
    ...all(area(row, 0, 1, band), "tableName"),
    ...all(area(row + 1, 0, 1, band), "destinations"),
    ...all(names, "columnName"),
    ...all(units, "unit"),
  ];
  return cells.filter((cell) => cell.row < row + rows);
}

function all(cells: Area, role: Role): RoleCell[] {
  return [...positionsIn(cells)].map((cell) => ({ ...cell, role }));
}
