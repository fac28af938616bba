import { isExpression } from "../../core/model/table.js";
import { quoteJson } from "./literals.js";

/** What gotables has no place for: of a table, of its `column`, or with `value` of a cell. */
export interface Note {
  /** The name that it has in the file. */
  readonly column?: string;
  /** The name that it has here. */
  readonly name?: string;
  readonly destinations?: readonly string[];
  readonly transposed?: boolean;
  readonly unit?: string;
  /** The times that end in Z have no time zone. */
  readonly local?: boolean;
  /** Missing, or an expression. The cell holds a stand-in. */
  readonly value?: string | null;
  /** Counted from zero. In text it is the row below the note. */
  readonly row?: number;
  /** Where it was read. */
  readonly line?: number;
}

export const NOTE_VERSION = 1;
const NOTE_LINE = /^#\s*startable\s+(\d+)\s+(\{.*)$/s;

const isText = (value: unknown): boolean => typeof value === "string";
const isSwitch = (value: unknown): boolean => typeof value === "boolean";
const MEMBERS = new Map<string, (value: unknown) => boolean>([
  ["column", isText],
  ["name", isText],
  ["destinations", (value) => Array.isArray(value) && value.every(isText)],
  ["transposed", isSwitch],
  ["unit", isText],
  ["local", isSwitch],
  ["value", (value) => value === null || (typeof value === "string" && isExpression(value))],
  ["row", Number.isInteger],
]);

export const UNREADABLE_NOTE =
  "This StarTable note is damaged or from a later version, so units may be missing. Correct it, or update StarTable.";

export function noteFrom(members: readonly (readonly [name: string, value: unknown])[]): Note | undefined {
  if (!members.every(([key, value]) => MEMBERS.get(key)?.(value))) return undefined;
  const note: Note = Object.fromEntries(members);
  const needsColumn = note.unit !== undefined || note.local !== undefined || note.value !== undefined;
  return needsColumn && note.column === undefined ? undefined : note;
}

export function isNoteLine(comment: string): boolean {
  return NOTE_LINE.test(comment);
}

export function readNoteLine(comment: string): Note | undefined {
  const [, version, json = ""] = NOTE_LINE.exec(comment) ?? [];
  try {
    return Number(version) === NOTE_VERSION ? noteFrom(Object.entries(JSON.parse(json) as object)) : undefined;
  } catch {
    return undefined;
  }
}

export function noteLine(note: Note): string {
  return `# startable ${NOTE_VERSION} ${quoteJson({ ...note, row: undefined })}`;
}
