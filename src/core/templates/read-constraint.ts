import { LIMITS, ORDERS, type Demand, type Limit } from "../model/constraint.js";
import { cellText, formatAt, isBlank, type Cell } from "../model/grid.js";
import { columnNamed, type Column, type Table } from "../model/table.js";
import { onOffMeant } from "../read/onoff-words.js";
import { isUnreadable, readValue } from "../read/read-value.js";
import { didYouMean } from "../text/nearest.js";
import { list, quote } from "../text/wording.js";
import type { ResolvedLine } from "./lines.js";

/** What a line demands, nothing if it is switched off, or a sentence on why it cannot be used. */
export type DemandRead = Demand | undefined | string;

const textOf = (cell: Cell | undefined): string => cellText(cell).trim();
const lacks = (what: string): string => `This line has no effect. Type ${what}.`;

/** The value in a line's B cell, read as one of a column in this unit would be. */
export function readLineValue({ sheet, line }: ResolvedLine, unit: string): ReturnType<typeof readValue> {
  const [cell = ""] = line.cells;
  const conventions = {
    typed: sheet.grid.typed,
    decimal: sheet.decimal === "both" ? undefined : sheet.decimal,
    dateOrder: sheet.dateOrder,
  };
  return readValue(
    typeof cell === "string" ? cell.trim() : cell,
    unit,
    conventions,
    formatAt(sheet.grid, { row: line.row, column: 1 }),
  );
}

/** A flag is on when its line is there, unless its value says otherwise. Other text is taken for a remark. */
export function isOn(cell: Cell = ""): boolean {
  return readValue(cell, "onoff", { typed: false }).value !== false && onOffMeant(cell) !== false;
}

export function readColumnDemand(resolved: ResolvedLine, column: Column): DemandRead {
  const { property, line } = resolved;
  const [first, second] = [textOf(line.cells[0]), textOf(line.cells[1])];
  const limit = LIMITS.find((each) => each === property);
  if (limit) return readLimit(resolved, limit, column);
  if (property === "is_required" || property === "is_unique") return isOn(line.cells[0]) ? { property } : undefined;
  if (property === "references")
    return first
      ? { property, table: first, column: second || column.name }
      : lacks("the name of a table here, and that of its column in the next cell");
  if (property === "pattern") {
    if (column.type !== "text")
      return `A pattern is for text, but ${quote(column.name)} is in ${column.unit}. Use limits instead.`;
    return first ? { property, source: first } : lacks("a regular expression here");
  }
  const order = ORDERS.find((each) => each === first.toLowerCase());
  return order ? { property: "order", order } : lacks(`${list(ORDERS, "or")} here`);
}

function readLimit(resolved: ResolvedLine, property: Limit["property"], column: Column): DemandRead {
  const [cell, stated] = [resolved.line.cells[0], textOf(resolved.line.cells[1])];
  if (column.type !== "number" && column.type !== "datetime")
    return `A limit is for numbers and dates, but ${quote(column.name)} holds ${column.unit}. Use choices instead.`;
  if (isBlank(cell)) return lacks("the limit here");
  const isUnitStated = stated !== "" && column.type === "number";
  const unit = isUnitStated ? stated : column.unit;
  const reading = readLineValue(resolved, unit || "-");
  const { value } = reading;
  const isOfType =
    column.type === "number" ? typeof value === "number" : typeof value === "string" && /^\d/.test(value);
  if (isUnreadable(reading) || !isOfType || typeof value === "boolean" || value === null)
    return `${quote(textOf(cell))} cannot be a limit of ${quote(column.name)}. Type ${column.type === "number" ? "a number here, and any other unit in the next cell" : "a date such as 2031-03-05"}.`;
  return { property, value, unit, isUnitStated };
}

export function readTableDemand({ property, line }: ResolvedLine, table: Table): DemandRead {
  const texts = Array.from(line.cells, textOf);
  const [source = "", message = ""] = texts;
  if (property === "check")
    return source ? { property, source, message } : lacks("a condition here, such as D / wall <= 120");
  const columns = texts.includes("") ? texts.slice(0, texts.indexOf("")) : texts;
  const unknown = columns.find((name) => !columnNamed(table, name));
  if (unknown !== undefined)
    return `${quote(table.name)} has no column ${quote(unknown)}, so this key has no effect.${didYouMean(
      unknown,
      table.columns.map(({ name }) => name),
    )}`;
  return columns.length > 0 ? { property: "key", columns } : lacks("the names of the key's columns here, one a cell");
}
