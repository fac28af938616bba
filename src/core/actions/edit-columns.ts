import { cellEdit, type Content, type Edit, type Plan } from "../edits/plan.js";
import { addressOf, between, cellArea, positionsIn } from "../model/address.js";
import type { TableBlock } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, widthOf, type Grid } from "../model/grid.js";
import { cellOf, columnArea, NAME, UNIT } from "../model/layout.js";
import { columnAt, rowCount, typeOfUnit } from "../model/table.js";
import { findColumn, findTable, type ColumnRef, type TableRef, type Workbook } from "../model/workbook.js";
import { endsTable } from "../read/markers.js";
import { homeUnitRenames } from "../settings/home-units.js";
import { lineMarker, linesOf } from "../templates/lines.js";
import { list, quote } from "../text/wording.js";
import { followConstraints, followParameter } from "./follow-names.js";
import { moveEdits } from "./move-cells.js";
import { makeRoom } from "./place-rows.js";
import { deleteRows, insertRows, narrow, widen } from "./table-room.js";
import { deleteLine } from "./template-lines.js";

export interface NewColumn {
  readonly name: string;
  readonly unit: string;
  /** Missing values where there are none. */
  readonly values?: readonly Content[];
}

/** What stands for a value not yet typed. Column A is never left empty, as that would end the table. */
export function placeholder(unit: string, sheetColumn: number): string {
  return typeOfUnit(unit) === "text" && sheetColumn > 0 ? "" : "-";
}

/** Puts columns before the one at `index`, or last. */
export function planAddColumns(workbook: Workbook, ref: TableRef, index: number, added: readonly NewColumn[]): Plan {
  const {
    sheet: { grid },
    block,
  } = findTable(workbook, ref);
  const { table } = block;
  requireHeader(block);
  const at = Math.min(index, table.columns.length);

  const cells = added.flatMap((column, offset) => {
    const [name, unit] = [checkedName(block, column.name), column.unit.trim()];
    if (endsTable(unit))
      throw new StarTableError(
        "Give the column a unit: text, datetime, onoff, - for a plain number, or one such as kN.",
      );
    const header = [name, unit].map((content, part) => {
      const looksOf = table.columns.length > 0 ? cellOf(block, Math.max(at - 1, 0), NAME + part) : undefined;
      return cellEdit(grid.name, cellOf(block, at + offset, NAME + part), { content, looksOf });
    });
    const values = Array.from({ length: rowCount(table) }, (_, row) => {
      const cell = cellOf(block, at + offset, row);
      const content = column.values?.[row] ?? placeholder(unit, cell.column);
      return content === "" ? [] : cellEdit(grid.name, cell, { content });
    });
    return [...header, ...values.flat()];
  });
  return {
    label: `add ${added.length > 1 ? "columns" : "column"} ${list(added.map(({ name }) => quote(name.trim())))}`,
    edits: [...roomForColumns(grid, block, at, added.length), ...cells],
    select: { sheet: grid.name, area: cellArea(cellOf(block, at, rowCount(table) > 0 ? 0 : UNIT)) },
  };
}

function roomForColumns(grid: Grid, block: TableBlock, at: number, amount: number): Edit[] {
  const { columns, transposed } = block.table;
  if (columns.length === 0) return makeRoom(grid, block.row + 2, transposed ? amount + 1 : 3);
  return transposed ? [insertRows(grid.name, cellOf(block, at, NAME).row, amount)] : widen(grid, block, at, amount);
}

/** Refuses a table that ends before its destinations or its units. */
export function requireHeader({ rows, table }: TableBlock): void {
  if (rows < 2 || (rows === 3 && !table.transposed))
    throw new StarTableError(`Complete the header of ${quote(table.name)} first. The Problems tab says how.`);
}

export function planRenameColumn(workbook: Workbook, ref: ColumnRef, newName: string): Plan {
  const { sheet, block, index, column } = findColumn(workbook, ref);
  const name = newName.trim() === column.name ? column.name : checkedName(block, newName);
  // With a name used twice, the lines stay with the first.
  const isFirst = block.table.columns.findIndex((other) => other.name === column.name) === index;
  const lines = linesOf(workbook.sheets, block).filter(
    (line) => isFirst && line.column === column.name && line.identifier,
  );
  if (lines.length > 0 && name.includes(":"))
    throw new StarTableError("A template line cannot name a column with a colon in it. Choose another name.");
  return {
    label: `rename column ${quote(column.name)} to ${quote(name)}`,
    edits: [
      cellEdit(sheet.grid.name, cellOf(block, index, NAME), { content: name }),
      ...followParameter(workbook, { sheet, block }, column.name, name),
      ...(isFirst ? followConstraints(workbook, { sheet, block }, { column: { from: column.name, to: name } }) : []),
      ...homeUnitRenames(workbook.stored, block.table, {
        ...block.table,
        columns: block.table.columns.with(index, { ...column, name }),
      }),
      ...lines.map((line) =>
        cellEdit(
          line.sheet.grid.name,
          { row: line.line.row, column: 0 },
          { content: lineMarker("column", name, line.property) },
        ),
      ),
    ],
  };
}

export function planMoveColumn(workbook: Workbook, ref: ColumnRef, target: number): Plan {
  const {
    sheet: { grid },
    block,
    index,
    column,
  } = findColumn(workbook, ref);
  requireHeader(block);
  const order = block.table.columns.map((_, other) => other).filter((other) => other !== index);
  order.splice(target, 0, index);
  refuseAsFirst(grid, block, order[0] ?? index);

  const { transposed } = block.table;
  const [first, last] = [
    cellOf(block, Math.min(index, target), NAME),
    cellOf(block, Math.max(index, target), rowCount(block.table) - 1),
  ];
  // A transposed column is a row of the sheet, and its comment goes along.
  const lastUsed = widthOf({ ...grid, rows: grid.rows.slice(first.row, last.row + 1) }) - 1;
  const from = between(first, transposed ? { row: last.row, column: Math.max(last.column, lastUsed) } : last);
  const top = block.row + 2;
  const edits = moveEdits(workbook, {
    sheet: grid.name,
    from,
    to: (cell) =>
      transposed
        ? { ...cell, row: top + order.indexOf(cell.row - top) }
        : { ...cell, column: order.indexOf(cell.column) },
  });
  return {
    label: `move column ${quote(column.name)}`,
    edits,
    vacates: [{ sheet: grid.name, area: from }],
    select: { sheet: grid.name, area: cellArea(cellOf(block, target, NAME)) },
  };
}

/** Its template lines go too. */
export function planDeleteColumn(workbook: Workbook, ref: ColumnRef): Plan {
  const {
    sheet: { grid },
    block,
    index,
    column,
  } = findColumn(workbook, ref);
  requireHeader(block);
  const { columns, transposed } = block.table;
  if (columns.length === 1)
    throw new StarTableError(
      `${quote(column.name)} is the table's only column. Add another first, or delete the table's rows in Excel.`,
    );
  if (index === 0) refuseAsFirst(grid, block, 1);
  const isRepeated = columns.some((other) => other !== column && other.name === column.name);
  const lines = linesOf(workbook.sheets, block).filter((line) => !isRepeated && line.column === column.name);
  const cells = columnArea(block, index, NAME);
  const rows = lines.flatMap(deleteLine).concat(transposed ? deleteRows(grid.name, cells.row, 1) : []);
  if (transposed && (grid.rows[cells.row] ?? []).slice(cells.columns).some((cell) => cell !== undefined && cell !== ""))
    throw new StarTableError(
      `There is a comment beside ${quote(column.name)} that would go with it. Move or delete the comment first.`,
    );
  const sideways = transposed ? [] : narrow(grid, block, index);
  // Rows go from the bottom up, so that each is still where it was found. Lines above the table would move its band.
  const isBandSafe = !rows.some(({ sheet, area }) => sheet === grid.name && area.row < block.row);
  const edits: Edit[] = [
    ...sideways.filter(({ kind }) => kind !== "cell" || isBandSafe),
    ...rows.sort((a, b) => b.area.row - a.area.row),
  ];
  return { label: `delete column ${quote(column.name)}`, edits, vacates: [{ sheet: grid.name, area: cells }] };
}

/** `decimals` of null shows as many as there are. No value changes. */
export function planSetDecimals(workbook: Workbook, ref: ColumnRef, decimals: number | null): Plan {
  const {
    sheet: { grid },
    block,
    index,
    column,
  } = findColumn(workbook, ref);
  if (column.type !== "number")
    throw new StarTableError(`Column ${quote(column.name)} holds no numbers. Choose one that does.`);
  const digits = decimals ? `0.${"0".repeat(decimals)}` : "0";
  const plain = decimals === null ? "General" : digits;
  const cells = rowCount(block.table) > 0 ? [...positionsIn(columnArea(block, index, 0))] : [];
  const edits = cells.flatMap((position) => {
    const cell = cellAt(grid, position);
    // A date's format is all that marks it as the slip it is.
    if (typeof cell === "object" && cell.kind === "date") return [];
    const isPercent = typeof cell === "object" && cell.kind === "percent";
    return cellEdit(grid.name, position, { numberFormat: isPercent ? `${digits}%` : plain });
  });
  return { label: `set the decimals of ${quote(column.name)}`, edits };
}

function checkedName({ table }: TableBlock, typed: string): string {
  const name = typed.trim();
  if (endsTable(name)) throw new StarTableError("Give the column a name, of letters, digits and _.");
  if (table.columns.some((column) => column.name === name))
    throw new StarTableError(`There is already a column ${quote(name)}. Choose another name.`);
  return name;
}

/** Refuses a column for the first place if one of its cells would end the table there. */
export function refuseAsFirst(grid: Grid, block: TableBlock, index: number, transposed = block.table.transposed): void {
  const ending = transposed
    ? undefined
    : [...positionsIn(columnArea(block, index, NAME))].find((cell) => endsTable(cellAt(grid, cell)));
  if (ending)
    throw new StarTableError(
      `Column ${quote(columnAt(block.table, index).name)} cannot come first: in column A, what is now in ${addressOf(ending)} would end the table. Fill in or change that cell first.`,
    );
}
