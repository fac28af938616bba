import { tableNames } from "../actions/names.js";
import { freeName } from "../text/names.js";
import { moveEdits } from "../actions/move-cells.js";
import { isEmptyRow, lineEdits } from "../actions/place-rows.js";
import { deleteRows, insertRows, strip } from "../actions/table-room.js";
import { cellEdit, type Edit, type Shift } from "../edits/plan.js";
import { area, positionsIn, type Position } from "../model/address.js";
import { blockAt, type TableBlock } from "../model/blocks.js";
import { cellAt, cellText, filledCells, formulaAt, isBlank, type Grid } from "../model/grid.js";
import { cellOf, placeOf, tableArea, UNIT } from "../model/layout.js";
import { rowCount } from "../model/table.js";
import { inferUnit } from "../read/infer-unit.js";
import { endsTable, markerKind, tableMarker } from "../read/markers.js";
import { isAllNumbers, isNumeric } from "../read/read-header.js";
import { findCutOff } from "../rules/cut-off-rows.js";
import { looksLikeName, looksLikeUnit } from "../read/resemblance.js";
import { touchesEvidence } from "../read/evidence.js";
import { safeFix, suggestion, type Case, type Fix, type Remedies } from "./fix.js";

/** New text for a cell, unless it holds a formula. */
export function retype({ sheet: { grid } }: Case, cell: Position, content: string): Edit[] {
  return formulaAt(grid, cell) ? [] : [cellEdit(grid.name, cell, { content })];
}

const textAt = ({ sheet }: Case, cell: Position): string => cellText(cellAt(sheet.grid, cell));
const tableAt = ({ sheet }: Case, row: number): TableBlock => blockAt(sheet, row) as TableBlock;

/** The rows from `top` to the next blank or marker in column A. */
function rowsFrom(grid: Grid, top: number): Grid["rows"] {
  let end = top;
  while (!endsTable(cellAt(grid, { row: end, column: 0 }))) end++;
  return grid.rows.slice(top, end);
}

function unitBelow(grid: Grid, top: number, column: number): string {
  return inferUnit(rowsFrom(grid, top).map((row) => row?.[column] ?? ""));
}

function addDestinations(found: Case): Fix[] {
  const { grid } = found.sheet;
  const { row } = found.problem.area;
  if (!isBlank(grid.rows[row]?.[0]))
    return [
      suggestion("Insert a row with all", [insertRows(grid.name, row, 1), ...lineEdits(grid.name, row, [["all"]])]),
    ];
  // Filling the cell joins the rows below to the table, which is only safe if they are its header,
  // and have no say in how the sheet's numbers and dates are read.
  const isNeutral = !rowsFrom(grid, row + 1).some((cells) => cells?.some(touchesEvidence));
  const [name, unit] = [
    grid.rows[row + 1]?.[0],
    tableAt(found, row - 1).table.transposed ? grid.rows[row + 1]?.[1] : grid.rows[row + 2]?.[0],
  ];
  return [
    {
      title: "Enter all",
      edits: retype(found, found.problem.area, "all"),
      safe: endsTable(name ?? "") || (looksLikeName(name) && looksLikeUnit(unit) && isNeutral),
    },
  ];
}

function addUnits(found: Case): Fix[] {
  const { grid } = found.sheet;
  const place = found.problem.area;
  const above = blockAt(found.sheet, place.row - 1);
  if (above?.kind === "table" && above.rows === 3 && !above.table.transposed && place.column === 0) {
    const blanks = [...positionsIn(area(place.row, 0, 1, above.table.columns.length))].filter((cell) =>
      isBlank(cellAt(grid, cell)),
    );
    const edits =
      markerKind(cellAt(grid, place)) || formulaAt(grid, place)
        ? []
        : blanks.flatMap((cell) => retype(found, cell, unitBelow(grid, place.row + 1, cell.column)));
    return [suggestion("Enter units that fit the values", edits)];
  }
  const block = tableAt(found, place.row);
  const { column } = placeOf(block, place);
  const unit = inferUnit(
    Array.from({ length: rowCount(block.table) }, (_, row) => cellAt(grid, cellOf(block, column, row))),
  );
  return [suggestion(unit === "-" ? "Enter - for a plain number" : `Enter ${unit}`, retype(found, place, unit))];
}

function addHeaderRows(found: Case): Fix[] {
  const { grid } = found.sheet;
  const { row, table } = tableAt(found, found.problem.area.row);
  if (table.transposed) return [];
  const add = (at: number, lines: string[][], shift = 0): Edit[] => [
    insertRows(grid.name, at, lines.length),
    ...lineEdits(grid.name, at + shift, lines),
  ];
  const units = (from: number): string[] => table.columns.map((_, column) => unitBelow(grid, from, column));
  if (!isAllNumbers(table.columns)) return [suggestion("Insert a row of units", add(row + 3, [units(row + 3)]))];

  const second = table.columns.map((_, column) => textAt(found, { row: row + 1, column }).trim());
  const names = table.columns.map((_, column) => `column_${column + 1}`);
  const edits = second.every(isNumeric)
    ? add(row + 1, [["all"], names, units(row + 1)])
    : second.every(Boolean) && second.join() !== "all"
      ? [...add(row + 2, [units(row + 2)], 1), ...add(row + 1, [["all"]])]
      : add(row + 2, [names, units(row + 2)]);
  return [suggestion("Insert the header rows", edits)];
}

/** Deletes the empty sheet columns that start at `column`, in a table's own rows. */
function closeGap(grid: Grid, block: TableBlock, column: number): Shift[] {
  const next = filledCells(grid, strip(block, column)).reduce((least, cell) => Math.min(least, cell.column), Infinity);
  return next > column && next < Infinity
    ? [{ kind: "delete", sheet: grid.name, area: strip(block, column, next - column) }]
    : [];
}

function rejoinRows(found: Case): Fix[] {
  const { grid } = found.sheet;
  const { row, column } = found.problem.area;
  if (column > 0) return [suggestion("Close the gap", closeGap(grid, tableAt(found, row), column))];
  const block = tableAt(found, row - 1);
  const cutOff = findCutOff(grid, block);
  const gap = cutOff ? cutOff.first - row : 0;
  if (!cutOff || Array.from({ length: gap }).some((_, offset) => !isEmptyRow(grid, row + offset))) return [];
  const blanks = [...positionsIn(area(cutOff.first, 0, cutOff.rows))].filter((cell) => isBlank(cellAt(grid, cell)));
  const isName = block.table.transposed || block.table.columns.length === 0;
  if (blanks.some((cell) => formulaAt(grid, cell))) return [];
  const filled = blanks.map((cell) =>
    cellEdit(grid.name, { row: cell.row - gap, column: 0 }, { content: isName ? `column_${cell.row + 1}` : "-" }),
  );
  return [suggestion("Rejoin the rows", [...(gap > 0 ? [deleteRows(grid.name, row, gap)] : []), ...filled])];
}

function takeInColumns(found: Case): Fix[] {
  const place = found.problem.area;
  const block = tableAt(found, place.row);
  const name = freeName(
    `column_${place.column + 1}`,
    block.table.columns.map((column) => column.name),
  );
  const hasUnit = !isBlank(cellAt(found.sheet.grid, cellOf(block, tableArea(block).columns, UNIT)));
  if (hasUnit) return [suggestion("Give the column a name", retype(found, place, name))];
  const edits = closeGap(found.sheet.grid, block, place.column);
  // A remark in the gap would keep it open.
  const reachesName = edits.some(({ area }) => textAt(found, { row: place.row, column: area.column + area.columns }));
  return [suggestion("Close the gap", reachesName ? edits : [])];
}

function moveToColumnA(found: Case): Fix[] {
  const { grid } = found.sheet;
  const { row, column } = found.problem.area;
  const marker = textAt(found, { row, column });
  if (column === 0) return [suggestion("Remove the space", retype(found, { row, column }, marker.trim()))];
  let [rows, columns] = [1, 1];
  while (!isBlank(grid.rows[row + rows]?.[column])) rows++;
  const left = area(row, 0, rows, column);
  const trim = (at: number): Edit[] =>
    marker === marker.trim() ? [] : [cellEdit(grid.name, { row: at, column: 0 }, { content: marker.trim() })];
  if (filledCells(grid, left).length === 0)
    return [suggestion("Move the table to column A", [{ kind: "delete", sheet: grid.name, area: left }, ...trim(row)])];

  while (filledCells(grid, area(row + 2, column + columns, rows - 2)).length > 0) columns++;
  const [from, top] = [area(row, column, rows, columns), grid.rows.length + 1];
  const moved = moveEdits(found.workbook, {
    sheet: grid.name,
    from,
    to: (cell) => ({ row: cell.row - row + top, column: cell.column - column }),
  });
  return [
    {
      title: "Move the table to column A, below the rest",
      edits: [...moved, ...trim(top)],
      vacates: { sheet: grid.name, area: from },
      select: { sheet: grid.name, area: area(top, 0) },
    },
  ];
}

export const BLOCK_REMEDIES: Remedies = {
  "missing-table-name": (found) => {
    const name = freeName("new_table", tableNames(found.workbook));
    return [
      suggestion(
        `Name it ${name}`,
        retype(found, found.problem.area, tableMarker({ ...tableAt(found, found.problem.area.row).table, name })),
      ),
    ];
  },
  "missing-destinations": addDestinations,
  "missing-unit": addUnits,
  "repeated-column": (found) => {
    const { area: place } = found.problem;
    const name = freeName(
      textAt(found, place).trim(),
      tableAt(found, place.row).table.columns.map((column) => column.name),
    );
    return [suggestion(`Rename it to ${name}`, retype(found, place, name))];
  },
  "repeated-destination": (found) => [
    safeFix(
      "Remove the repeat",
      retype(found, found.problem.area, tableAt(found, found.problem.area.row).table.destinations.join(" ")),
    ),
  ],
  "type-word-case": (found) => [
    safeFix(
      "Type it in lower case",
      retype(found, found.problem.area, textAt(found, found.problem.area).trim().toLowerCase()),
    ),
  ],
  "colon-ends-table": (found) => [
    suggestion(
      "Remove the colon",
      [...positionsIn(found.problem.area)].flatMap((cell) => {
        const text = textAt(found, cell).trimEnd().slice(0, -1);
        return endsTable(text) ? [] : retype(found, cell, text);
      }),
    ),
  ],
  "forgotten-header": addHeaderRows,
  "cut-off-rows": rejoinRows,
  "ignored-columns": takeInColumns,
  "misplaced-table": moveToColumnA,
};
