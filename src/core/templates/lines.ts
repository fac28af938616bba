import { dataBlocks, type Sheet, type TableBlock, type TemplateLine } from "../model/blocks.js";
import { COLUMN_CONSTRAINTS, TABLE_CONSTRAINTS } from "../model/constraint.js";
import { columnNamed } from "../model/table.js";
import { groupBy } from "../support/group-by.js";

export interface Located {
  readonly sheet: Sheet;
  readonly block: TableBlock;
}

/** A template line, with what it describes worked out. */
export interface ResolvedLine {
  readonly sheet: Sheet;
  readonly line: TemplateLine;
  /** As typed; empty for the default. */
  readonly identifier: string;
  /** As typed; empty for the default, `description`. */
  readonly property: string;
  /** Undefined when there is no such table. */
  readonly target?: Located;
  /** For a column line: the name, whether or not the table has such a column. Undefined when none was named yet. */
  readonly column?: string;
}

export const PROPERTIES = {
  table: ["description", "is_optional", "is_template", "accept", ...TABLE_CONSTRAINTS],
  column: ["description", "choice", "is_optional", "use_template", "case", "accept", ...COLUMN_CONSTRAINTS],
} as const;

export function locatedTables(sheets: readonly Sheet[]): Located[] {
  return sheets.flatMap((sheet) => sheet.blocks.flatMap((block) => (block.kind === "table" ? { sheet, block } : [])));
}

/** Leaves out the tables that are templates. */
export function locatedData(sheets: readonly Sheet[]): Located[] {
  return sheets.flatMap((sheet) => dataBlocks(sheet).map((block) => ({ sheet, block })));
}

function hasColumn({ block }: Located, name: string): boolean {
  return columnNamed(block.table, name) !== undefined;
}

/** Works out the table and column of every template line. A name means the nearest such table above, else the first anywhere. */
export function resolveLines(sheets: readonly Sheet[]): ResolvedLine[] {
  if (!sheets.some(({ blocks }) => blocks.some(({ kind }) => kind === "template"))) return [];
  const everywhere = groupBy(locatedTables(sheets), ({ block }) => block.table.name);
  return sheets.flatMap((sheet) => {
    const above = new Map<string, Located>();
    const named = (name: string): Located | undefined =>
      above.get(name) ?? everywhere.get(name)?.find((table) => table.sheet === sheet) ?? everywhere.get(name)?.[0];
    let latest: Located | undefined;
    let current: Located | undefined;
    let column: string | undefined;

    return sheet.blocks.flatMap((line): ResolvedLine[] => {
      if (line.kind === "table") {
        [latest, current, column] = [{ sheet, block: line }, { sheet, block: line }, undefined];
        above.set(line.table.name, latest);
      }
      if (line.kind !== "template" || line.level === "file") return [];
      if (line.level === "table") {
        const parts = split(line.subject, (name) => everywhere.has(name));
        [current, column] = [parts.identifier ? named(parts.identifier) : latest, undefined];
        return [{ sheet, line, ...parts, target: current }];
      }
      const parts = split(line.subject, (name) => [current, latest].some((table) => table && hasColumn(table, name)));
      column = parts.identifier || column;
      const isOfLatest =
        current && latest && column !== undefined && !hasColumn(current, column) && hasColumn(latest, column);
      return [{ sheet, line, ...parts, target: isOfLatest ? latest : current, column }];
    });
  });
}

/** Names such as `loads.C01` have dots of their own, so a whole known name is never split. */
function split(subject: string, isKnown: (name: string) => boolean): { identifier: string; property: string } {
  const dot = isKnown(subject) ? -1 : subject.lastIndexOf(".");
  return dot < 0
    ? { identifier: subject, property: "" }
    : { identifier: subject.slice(0, dot).trim(), property: subject.slice(dot + 1).trim() };
}

/** What goes in column A for a line. */
export function lineMarker(level: TemplateLine["level"], identifier: string, property: string): string {
  return `${level === "column" ? ":" : "::"}${identifier}${property && `.${property}`}`;
}

/** The lines that describe a table or its columns, wherever they stand. */
export function linesOf(sheets: readonly Sheet[], block: TableBlock): ResolvedLine[] {
  return resolveLines(sheets).filter(({ target }) => target?.block === block);
}
