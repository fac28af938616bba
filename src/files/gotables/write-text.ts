import type { Sheet } from "../../core/model/blocks.js";
import { groupBy } from "../../core/support/group-by.js";
import { quote } from "../../core/text/wording.js";
import type { Written } from "../writer.js";
import { goSet } from "./go-set.js";
import { KINDS } from "./go-types.js";
import { writeLiteral } from "./literals.js";
import { Losses } from "./losses.js";
import { heightOf, isTable, type GoTable } from "./model.js";
import { isNoteLine, noteLine } from "./notes.js";

/** One long text does not push every other row out to its width. */
const WIDEST_PADDING = 60;

/** Writes `.got` text, with the columns padded. */
export function writeGot(sheets: readonly Sheet[], header = ""): Written {
  const losses = new Losses();
  const { set, nestedNames } = goSet(sheets, true, losses);
  const children = new Set(set.tables.flatMap(({ columns }) => columns.flatMap(({ cells }) => cells.filter(isTable))));
  for (const child of children) {
    if (child.columns.length > 0)
      losses.add(
        "In text gotables takes a nested table to be empty, so these stand beside their parent",
        quote(child.name),
      );
    if (nestedNames.has(child)) losses.add("In text these keep the names that tell them apart", quote(child.name));
  }
  // The cell that names an empty child says all there is to say.
  const tables = set.tables.filter(
    (table) => !children.has(table) || table.columns.length + table.notes.length + table.comments.length > 0,
  );
  const paragraphs = [
    commentLines(header.trim() === "" ? [] : [header.trimEnd()]),
    set.name ? [`[[${set.name}]]`] : [],
    ...tables.map(tableLines),
    commentLines(set.comments),
  ];
  const data = paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
  return { data, warnings: losses.warnings() };
}

function commentLines(comments: readonly string[]): string[] {
  return comments
    .flatMap((comment) => comment.split(/\r\n?|\n/))
    .map((line) => (line.startsWith("#") ? line : `# ${line}`.trimEnd()))
    .map((line) => (isNoteLine(line) ? `#${line}` : line));
}

function tableLines(table: GoTable): string[] {
  const notes = groupBy(table.notes, ({ row }) => (table.isStruct ? undefined : row));
  const notesAt = (row?: number): string[] => notes.get(row)?.map(noteLine) ?? [];
  const body = table.isStruct
    ? structLines(table)
    : tabularLines(table).flatMap((line, at) => [...notesAt(at - 2), line]);
  return [...commentLines(table.comments), `[${table.name}]`, ...notesAt(), ...body];
}

function structLines({ columns }: GoTable): string[] {
  const [names, types] = [padded(columns.map(({ name }) => name)), padded(columns.map(({ type }) => type))];
  return columns.map(({ type, cells: [cell] }, index) =>
    cell === undefined ? `${names[index]} ${type}` : `${names[index]} ${types[index]} = ${writeLiteral(cell, type)}`,
  );
}

function tabularLines(table: GoTable): string[] {
  const columns = table.columns.map(({ name, type, cells }) => {
    const isNumeric = KINDS.get(type) === "integer" || KINDS.get(type) === "float";
    return padded([name, type, ...cells.map((cell) => writeLiteral(cell, type))], isNumeric);
  });
  const length = columns.length > 0 ? heightOf(table) + 2 : 0;
  return Array.from({ length }, (_, row) =>
    columns
      .map((texts) => texts[row])
      .join(" ")
      .trimEnd(),
  );
}

function padded(texts: readonly string[], toRight = false): string[] {
  const width = texts.reduce((widest, { length }) => (length > WIDEST_PADDING ? widest : Math.max(widest, length)), 0);
  return texts.map((text) => (toRight ? text.padStart(width) : text.padEnd(width)));
}
