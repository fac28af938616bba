import { cellEdit, editsOf, type Edit, type Plan } from "../edits/plan.js";
import { addressOf, area, contains } from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { filledCells } from "../model/grid.js";
import { cellOf, NAME, tableArea } from "../model/layout.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { endsTable, tableMarker } from "../read/markers.js";
import { homeUnitRenames } from "../settings/home-units.js";
import { lineMarker, linesOf } from "../templates/lines.js";
import { quote } from "../text/wording.js";
import { bandWidth } from "../write/roles.js";
import { isTableName, tableCells } from "../write/table-cells.js";
import { refuseAsFirst, requireHeader } from "./edit-columns.js";
import { followConstraints, followTable } from "./follow-names.js";
import { moveEdits } from "./move-cells.js";
import { makeRoom } from "./place-rows.js";
import { bandEdits } from "./table-room.js";

/** Changes a table's name, which its template lines follow, and its destinations. */
export function planEditHeader(workbook: Workbook, ref: TableRef, typed: { name: string; destinations: string }): Plan {
  const { sheet, block } = findTable(workbook, ref);
  const { table, row } = block;
  const [name, destinations] = [typed.name.trim(), [...new Set(typed.destinations.trim().split(/\s+/))].join(" ")];
  if (!isTableName(name) || name.includes(":"))
    throw new StarTableError("Give the table a name, of letters, digits and _.");
  if (endsTable(destinations))
    throw new StarTableError("Give at least one destination. Use all if the table applies everywhere.");
  if (block.rows < 2)
    throw new StarTableError(
      `Table ${quote(table.name)} has no row for destinations. Take the fix on the Problems tab first.`,
    );
  const edits: Edit[] = [];
  if (destinations !== table.destinations.join(" "))
    edits.push(cellEdit(sheet.grid.name, { row: row + 1, column: 0 }, { content: destinations }));
  edits.push(...homeUnitRenames(workbook.stored, table, { ...table, name, destinations: destinations.split(" ") }));
  if (name === table.name) return { label: `edit the destinations of ${quote(name)}`, edits };
  edits.push(cellEdit(sheet.grid.name, { row, column: 0 }, { content: tableMarker({ ...table, name }) }));
  for (const { sheet, line, identifier, property } of linesOf(workbook.sheets, block))
    if (line.level === "table" && identifier)
      edits.push(
        cellEdit(sheet.grid.name, { row: line.row, column: 0 }, { content: lineMarker("table", name, property) }),
      );
  edits.push(
    ...followTable(workbook, { sheet, block }, name),
    ...followConstraints(workbook, { sheet, block }, { table: name }),
  );
  return { label: `rename table ${quote(table.name)} to ${quote(name)}`, edits };
}

/** Turns a table in place. Rows are inserted if it gets longer; if it gets shorter, what is below stays where it is. */
export function planTranspose(workbook: Workbook, ref: TableRef): Plan {
  const {
    sheet: { grid },
    block,
  } = findTable(workbook, ref);
  const { table, row } = block;
  requireHeader(block);
  const turned = { ...table, transposed: !table.transposed };
  const label = `transpose ${quote(table.name)}`;
  const marker = cellEdit(grid.name, { row, column: 0 }, { content: tableMarker(turned) });
  if (table.columns.length === 0) return { label, edits: [marker] };
  if (turned.transposed) tableCells(turned, workbook.dateSystem);
  else refuseAsFirst(grid, block, 0, false);

  const top = cellOf(block, 0, NAME).row;
  const from = area(top, 0, block.rows - 2, tableArea(block).columns);
  // The column after the turned table must stay empty, or what is there would join it.
  const target = area(top, 0, Math.min(from.columns, from.rows), from.rows + 1);
  const comment = filledCells(grid, target).find((cell) => !contains(from, cell));
  if (comment)
    throw new StarTableError(
      `The comment in ${addressOf(comment)} is where the turned table would be. Move it further right first.`,
    );

  const shifts =
    from.columns > from.rows ? editsOf(makeRoom(grid, top + from.rows, from.columns - from.rows + 1), "insert") : [];
  const moved = moveEdits(workbook, {
    sheet: grid.name,
    from,
    to: (cell) => ({ row: top + cell.column, column: cell.row - top }),
    shifts,
  });
  return {
    label,
    edits: [marker, ...moved, ...bandEdits(grid, block, bandWidth(turned.transposed, from.rows))],
    vacates: [{ sheet: grid.name, area: from }],
    select: { sheet: grid.name, area: area(row, 0) },
  };
}
