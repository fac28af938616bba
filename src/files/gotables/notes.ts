import { isExpression } from "../../core/model/table.js";
import { quoteJson } from "./literals.js";
import type { Note } from "./model.js";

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
