import { checkSheets } from "../../src/core/document/check.js";
import { addressOf, keyOf } from "../../src/core/model/address.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { serialFromDateTime } from "../../src/core/model/date-time.js";
import { valuesOf } from "../../src/core/model/table.js";

/** A text file's grid from lines of `;`-separated cells. */
export const text = (...lines) => ({ name: "", typed: false, rows: lines.map((line) => line.split(";")) });

/** A workbook's grid. A cell `formula("=A1", 5)` is a formula with its result. */
export function typed(rows, name = "Sheet1") {
  const formulas = new Map();
  const cells = rows.map((line, row) =>
    line.map((cell, column) => {
      if (cell?.formula === undefined) return cell;
      formulas.set(keyOf({ row, column }), cell.formula);
      return cell.result;
    }),
  );
  return { name, typed: true, rows: cells, formulas };
}

export const formula = (formula, result = 0) => ({ formula, result });
export const date = (value) => ({ kind: "date", value, serial: serialFromDateTime(value, 1900) });

/** Table `t`, with names in row 3, units in row 4 and values from row 5. */
export const table = (names, units, ...rows) => text("**t", "all", names, units, ...rows);
/** A table whose column `v` holds the values from B5 down. */
export const column = (unit, ...values) =>
  table("id;v", `text;${unit}`, ...values.map((value, row) => `r${row};${value}`));
export const typedColumn = (unit, ...values) =>
  typed([["**t"], ["all"], ["id", "v"], ["text", unit], ...values.map((value, row) => [`r${row}`, value])]);

export const check = (grid, options?) => checkSheets([grid], options)[0];
/** Each problem as `B5 rule`. */
export const faults = (grid, options?) =>
  check(grid, options).problems.map(({ area, rule }) => `${addressOf(area)} ${rule}`);
export const tableIn = (grid, options?) => dataTables([check(grid, options)])[0];
export const contentsOf = (table) =>
  Object.fromEntries(table.columns.map((column) => [column.name, [column.unit, ...valuesOf(column)]]));
export const readColumn = (grid, options?) => valuesOf(tableIn(grid, options).columns[1]);
