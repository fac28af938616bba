import { columnAt } from "../../core/model/table.js";
import { count, quote } from "../../core/text/wording.js";
import type { CellTally } from "../limits.js";
import { addCell, addColumn, addUnevenRow, breakHeader } from "./cells.js";
import { KINDS } from "./go-types.js";
import { readLiteral, splitLiterals } from "./literals.js";
import { heightOf, newTable, type Fault, type GoSet, type GoTable } from "./model.js";
import { isNoteLine, readNoteLine, UNREADABLE_NOTE } from "./notes.js";

const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const SET_LINE = /^\[\[([\p{L}_][\p{L}\p{N}_]*)\]\]$/u;
const TABLE_LINE = /^\[([\p{L}_][^[\]]*)\]$/u;
const FIELD = /^([^\s=]+)\s+([^\s=]+)(?:\s*=(.*))?$/s;

/** Reads `.got` text. It never stops at a fault. */
export function parseText(text: string, tally: CellTally): GoSet {
  const parser = new Parser(tally);
  const ends = /\r\n?|\n|$/g;
  for (let at = 0; at < text.length; at = ends.lastIndex) parser.read(text.slice(at, ends.exec(text)!.index).trim());
  parser.endTable();
  return parser.set;
}

class Parser {
  readonly set: GoSet = { name: "", tables: [], comments: [], faults: [] };
  private line = 0;
  private table?: GoTable;
  /** Of a table whose types are yet to come. */
  private names?: string[];
  /** One fault is enough for a run of lines that belong to no table. */
  private isAstray = false;

  constructor(private readonly tally: CellTally) {}

  read(text: string): void {
    this.line++;
    this.tally.add(1);
    const { table } = this;
    if (text === "") this.endTable();
    else if (text.startsWith("#")) this.readComment(text);
    else if (TABLE_LINE.test(text) && !this.expectsTableCell()) this.startTable(text.slice(1, -1));
    else if (!table) this.readOutside(text);
    else if (this.names) this.readTypes(table, this.names, text);
    else if (table.isStruct || (table.columns.length === 0 && isField(text))) this.readField(table, text);
    else if (table.columns.length === 0) this.names = text.split(/\s+/);
    else this.readRow(table, text);
  }

  endTable(): void {
    if (this.table && this.names)
      breakHeader(this.table, "The column names have no types. Add them in the next line.", this.table.line);
    [this.table, this.names, this.isAstray] = [undefined, undefined, false];
  }

  private expectsTableCell(): boolean {
    return (
      this.table?.isStruct === false && this.table.columns.length === 1 && this.table.columns[0]?.type === "*Table"
    );
  }

  private startTable(name: string): void {
    this.endTable();
    this.table = newTable(name, this.line);
    this.checkName(this.table, name, this.line);
    for (const comment of this.set.comments.splice(0)) this.table.comments.push(comment);
    this.set.tables.push(this.table);
  }

  private checkName(table: GoTable, name: string, line: number): void {
    if (!NAME.test(name)) breakHeader(table, `${quote(name)} is no name. Use letters, digits and _.`, line);
  }

  private fault(rule: Fault["rule"], message: string): void {
    (this.set.tables.at(-1) ?? this.set).faults.push({ rule, message, line: this.line });
  }

  private readComment(text: string): void {
    const { table, line } = this;
    if (!isNoteLine(text)) return void (table ?? this.set).comments.push(text);
    const note = readNoteLine(text);
    if (!note) this.fault("gotables-note", UNREADABLE_NOTE);
    else if (!table) this.fault("gotables-note", "This StarTable note is in no table. Move it below the [name] line.");
    else table.notes.push({ ...note, line, row: table.isStruct ? 0 : heightOf(table) });
  }

  private readOutside(text: string): void {
    const name = this.set.name === "" ? SET_LINE.exec(text)?.[1] : undefined;
    if (name) this.set.name = name;
    else if (!this.isAstray)
      this.fault(
        "gotables-syntax",
        `${quote(text)} is in no table. A table starts with [name] and ends at a blank line, and a comment starts with #.`,
      );
    this.isAstray = !name;
  }

  private readTypes(table: GoTable, names: readonly string[], text: string): void {
    const types = text.split(/\s+/);
    this.names = undefined;
    this.tally.add(2 * names.length);
    const isEven = types.length === names.length;
    if (!isEven) {
      const message = `There are ${count(names.length, "column name")}, but ${count(types.length, "type")}. Give one type for each.`;
      breakHeader(table, message, this.line);
    }
    names.forEach((name, column) => {
      if (isEven) this.checkName(table, name, this.line - 1);
      addColumn(table, name, isEven ? types[column]! : "string", this.line);
    });
  }

  private readField(table: GoTable, text: string): void {
    table.isStruct = true;
    const [, name, type, value] = FIELD.exec(text) ?? [];
    const hasValues = table.columns.length === 0 ? value !== undefined : heightOf(table) > 0;
    if (name === undefined || type === undefined || hasValues !== (value !== undefined)) {
      const form = hasValues || table.columns.length === 0 ? "name type = value" : "name type";
      return breakHeader(table, `${quote(text)} is no line of this struct. Write it as ${form}.`, this.line);
    }
    this.tally.add(2);
    this.checkName(table, name, this.line);
    addColumn(table, name, type, this.line);
    if (value === undefined) return;
    const [literal, ...more] = splitLiterals(value.trim());
    const column = table.columns.length - 1;
    const read = () => (literal !== undefined && more.length === 0 ? readLiteral(literal, type) : undefined);
    addCell(table, column, KINDS.has(type) ? read() : value.trim(), () => value.trim());
  }

  private readRow(table: GoTable, text: string): void {
    const literals = splitLiterals(text);
    this.tally.add(table.columns.length - 1);
    table.rowLines.push(this.line);
    if (literals.length !== table.columns.length) return addUnevenRow(table, literals.length, text);
    // Under a faulty header the types are not to be trusted.
    literals.forEach((literal, column) =>
      addCell(
        table,
        column,
        table.isBroken ? literal : readLiteral(literal, columnAt(table, column).type),
        () => literal,
      ),
    );
  }
}

function isField(text: string): boolean {
  return text.includes("=") || KINDS.has(FIELD.exec(text)?.[2] ?? "");
}
