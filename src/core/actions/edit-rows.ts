import { calculationOf } from "../calculation/calculation.js";
import { readsOf } from "../calculation/reads.js";
import { columnPartsIn } from "../calculation/resolver.js";
import { columnRules } from "../calculation/rows/chains.js";
import { lengthWithoutTotals } from "../calculation/totals.js";
import { cellEdit, editsOf, type Content, type Edit, type Plan } from "../edits/plan.js";
import { addressOf, cellArea, wholeRows } from "../model/address.js";
import type { Sheet, TableBlock } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, filledCells, formulaAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { rowCount } from "../model/table.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { count, list, quote } from "../text/wording.js";
import { placeholder } from "./edit-columns.js";
import { followRows } from "./follow-rows.js";
import type { Lines } from "./place-rows.js";
import { deleteRows, insertRows, narrow, widen } from "./table-room.js";

const MOST_NEW_ROWS = 1000;

/** Puts rows before row `index` of the values, or last. They look like the row next to them, and calculate like it. */
export function planAddRows(workbook: Workbook, ref: TableRef, index: number, amount: number): Plan {
  const { sheet, block } = findTable(workbook, ref);
  const { table } = block;
  if (!Number.isInteger(amount) || amount < 1 || amount > MOST_NEW_ROWS)
    throw new StarTableError(`Add from 1 to ${count(MOST_NEW_ROWS, "row")} at a time.`);
  const inputs = inputColumns(workbook, sheet, block);
  // A "-" would make every formula that reads it an error. A transposed table's row is marked by its first line alone.
  const values = table.columns.map(({ unit }, column) =>
    column > 0 && inputs.has(column) ? "" : placeholder(unit, column),
  );
  const plan = planNewRows(
    workbook,
    ref,
    index,
    Array.from({ length: amount }, () => values),
  );
  const toType = table.columns.flatMap(({ name, type }, column) => (inputs.has(column) && type !== "text" ? name : []));
  const note = [toType.length > 0 && `Now type ${list(toType)}.`, plan.note].filter(Boolean).join(" ") || undefined;
  return { ...plan, label: `add ${count(amount, "row")} to ${quote(table.name)}`, note };
}

/** The typed columns that the table's own formulas read. */
function inputColumns(workbook: Workbook, sheet: Sheet, block: TableBlock): Set<number> {
  const { resolver } = calculationOf(workbook);
  const rules = columnRules(resolver, sheet, block);
  const read = rules.flatMap((rule) => (rule ? readsOf(resolver, rule.ruling.formula, sheet, rule.ruling.area) : []));
  return new Set(
    read
      .flatMap(({ range }) => columnPartsIn(range))
      .flatMap((part) => (part.block === block && !rules[part.index] ? part.index : [])),
  );
}

/** Writes rows of values before row `index`, or last above any totals. A calculated column gets its formula instead. */
export function planNewRows(workbook: Workbook, ref: TableRef, index: number, rows: Lines): Omit<Plan, "label"> {
  const { sheet, block } = findTable(workbook, ref);
  const [{ grid }, { table }] = [sheet, block];
  if (table.columns.length === 0 || (block.rows < 4 && !table.transposed))
    throw new StarTableError(`Give ${quote(table.name)} its columns and units first.`);
  const length = lengthWithoutTotals(calculationOf(workbook).resolver, sheet, block);
  const at = Math.min(index, length);
  const first = cellOf(block, 0, at);
  const room = table.transposed
    ? widen(grid, block, first.column, rows.length)
    : [{ ...insertRows(grid.name, first.row, rows.length), inherits: at > 0 }];
  const { contentFor, edits, cautions, isPaired } = followRows(
    workbook,
    { sheet, block, length, at, amount: rows.length },
    editsOf(room, "insert", "delete"),
  );
  const cells = rows.flatMap((values = [], offset) =>
    values.map((value, column) => {
      const looksOf = length > 0 ? cellOf(block, column, Math.max(at - 1, 0)) : undefined;
      const content: Content | undefined = contentFor(column, at + offset) ?? value;
      return cellEdit(grid.name, cellOf(block, column, at + offset), { content, looksOf, fitsFormat: true });
    }),
  );
  return {
    edits: [...room, ...cells, ...edits],
    select: { sheet: grid.name, area: cellArea(first) },
    newResults: isPaired ? undefined : "allowed",
    note: cautions.join(" ") || undefined,
  };
}

/** Chains close over the gap, and ranges shrink. Whatever reads just one of the rows is a reason for the applier to refuse. */
export function planDeleteRows(workbook: Workbook, ref: TableRef, at: number, amount: number): Plan {
  const { sheet, block } = findTable(workbook, ref);
  const [{ grid }, { table }] = [sheet, block];
  const length = lengthWithoutTotals(calculationOf(workbook).resolver, sheet, block);
  if (![at, amount].every(Number.isInteger) || amount < 1 || at < 0 || at + amount > rowCount(table))
    throw new StarTableError(`Select rows of values in ${quote(table.name)} first.`);
  const first = cellOf(block, 0, at);
  const [comment] = table.transposed
    ? []
    : filledCells(grid, wholeRows(first.row, amount)).filter(({ column }) => column >= table.columns.length);
  if (comment)
    throw new StarTableError(`The comment in ${addressOf(comment)} would go with its row. Move or delete it first.`);
  const room: Edit[] = table.transposed
    ? narrow(grid, block, first.column, amount)
    : [deleteRows(grid.name, first.row, amount)];
  const { edits, cautions, isPaired } = followRows(
    workbook,
    { sheet, block, length, at, amount: -amount },
    editsOf(room, "insert", "delete"),
  );
  return {
    label: `delete ${count(amount, "row")} of ${quote(table.name)}`,
    edits: [...room, ...edits],
    newResults: isPaired ? undefined : "unless errors",
    note: cautions.join(" ") || undefined,
  };
}

/** For the rows from `from` on, which a user typed under a table: fills in their formulas, and grows what stops above them. */
export function planJoinRows(workbook: Workbook, ref: TableRef, from: number): Plan {
  const { sheet, block } = findTable(workbook, ref);
  const amount = lengthWithoutTotals(calculationOf(workbook).resolver, sheet, block) - from;
  const { contentFor, edits } = followRows(workbook, { sheet, block, length: from, at: from, amount }, []);
  const cells = block.table.columns.flatMap((_, column) =>
    Array.from({ length: amount }, (_, offset) => from + offset).flatMap((row) => {
      const [cell, content] = [cellOf(block, column, row), contentFor(column, row)];
      const isFree = cellAt(sheet.grid, cell) === "" && !formulaAt(sheet.grid, cell);
      return isFree && content !== undefined
        ? cellEdit(sheet.grid.name, cell, { content, looksOf: cellOf(block, column, from - 1) })
        : [];
    }),
  );
  return {
    label: `join ${count(amount, "row")} to the calculation`,
    edits: [...cells, ...edits],
    newResults: "allowed",
  };
}
