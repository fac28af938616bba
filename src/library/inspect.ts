import { rowCount, valueAt, type Table as Data, type Value } from "../core/model/table.js";
import { count } from "../core/text/wording.js";

/** The method that Node's `console.log` asks for an object's text. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

const ROWS_SHOWN = 10;
const COLUMNS_SHOWN = 12;
const WIDEST = 30;

export function headline(table: Data): string {
  const size = `${count(rowCount(table), "row")}, ${count(table.columns.length, "column")}`;
  return `Table ${oneLine(table.name)} (${oneLine(table.destinations.join(" "))}): ${size}`;
}

/** The top left corner, under its names and units. */
export function tableText(table: Data): string {
  const rows = Math.min(rowCount(table), ROWS_SHOWN);
  const columns = table.columns.slice(0, COLUMNS_SHOWN).map((column) => {
    const values = Array.from({ length: rows }, (_, row) => valueAt(column, row));
    const cells = [column.name, column.unit, ...values].map(cellText);
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => (column.type === "number" ? cell.padStart(width) : cell.padEnd(width)));
  });
  const lines = (columns[0] ?? []).map((_, line) =>
    columns
      .map((cells) => cells[line])
      .join("  ")
      .trimEnd(),
  );
  if (rowCount(table) > rows) lines.push(`… ${count(rowCount(table) - rows, "more row")}`);
  if (table.columns.length > columns.length)
    lines.push(`… ${count(table.columns.length - columns.length, "more column")}`);
  return [headline(table), ...lines].join("\n  ");
}

function cellText(value: Value): string {
  const text = oneLine(String(value ?? "-"));
  return text.length > WIDEST ? `${text.slice(0, WIDEST - 1)}…` : text;
}

/** A file's text must not steer the terminal. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, " ");
}
