import type { ColumnType } from "../../core/model/table.js";
import { readDate } from "../../core/read/dates.js";

export type Kind = "integer" | "float" | "string" | "bool" | "rune" | "bytes" | "time" | "table";

const signed = (bits: bigint) => ({ least: -(2n ** (bits - 1n)), most: 2n ** (bits - 1n) - 1n });
const unsigned = (bits: bigint) => ({ least: 0n, most: 2n ** bits - 1n });

const RANGES = new Map([
  ["int", signed(64n)],
  ["uint", unsigned(64n)],
  ["byte", unsigned(8n)],
  ...[8n, 16n, 32n, 64n].flatMap((bits) => [
    [`int${bits}`, signed(bits)] as const,
    [`uint${bits}`, unsigned(bits)] as const,
  ]),
]);

export const KINDS: ReadonlyMap<string, Kind> = new Map<string, Kind>([
  ["string", "string"],
  ["bool", "bool"],
  ["float64", "float"],
  ["float32", "float"],
  ...[...RANGES.keys()].map((type) => [type, "integer"] as const),
  ["rune", "rune"],
  ["[]byte", "bytes"],
  ["[]uint8", "bytes"],
  ["time.Time", "time"],
  ["*Table", "table"],
]);

/** The Go type of a column that no directive speaks of. */
export const USUAL_TYPES: Readonly<Record<ColumnType, string>> = {
  number: "float64",
  text: "string",
  onoff: "bool",
  datetime: "time.Time",
};

/** What stands in for a value that a usual type cannot hold. */
export const ZERO_VALUES: Readonly<Record<ColumnType, number | string | boolean>> = {
  number: 0,
  text: "",
  onoff: false,
  datetime: "0001-01-01T00:00:00Z",
};

const EXAMPLES: Record<Exclude<Kind, "integer">, string> = {
  float: "a number in its range, such as 2.5, or NaN",
  string: "Unicode text in double quotes, with Go's escapes",
  bool: "true or false",
  rune: "one character, such as 'x'",
  bytes: "numbers from 0 to 255 in brackets, such as [1 2]",
  time: "a time such as 2031-03-05T14:30:00Z",
  table: "a table, such as [name], or [] for none",
};

/** Excel keeps 15 digits of a number. */
export const TOO_MANY_DIGITS = 1e15;
const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z|[+-]\d\d:\d\d)$/;

export function expectation(type: string): string {
  const kind = KINDS.get(type)!;
  if (kind !== "integer") return EXAMPLES[kind];
  const { least, most } = RANGES.get(type)!;
  return `a whole number from ${least} to ${most}`;
}

/** Undefined outside the type's range. */
export function integerCell(value: number | bigint, type: string): number | string | undefined {
  const { least, most } = RANGES.get(type)!;
  if (value < least || value > most || (typeof value === "number" && !Number.isSafeInteger(value))) return undefined;
  return Math.abs(Number(value)) < TOO_MANY_DIGITS ? Number(value) + 0 : String(value);
}

/** A float32 is the shortest decimal that means it, as Go prints it. Undefined outside the type's range. */
export function floatCell(value: number, type: string): number | undefined {
  const held = type === "float32" ? Math.fround(value) : value;
  if (!Number.isFinite(held)) return undefined;
  for (let digits = 1; type === "float32" && held !== 0 && digits <= 9; digits++) {
    const short = Number(held.toPrecision(digits));
    if (Math.fround(short) === held) return short;
  }
  return held;
}

export function bytesCell(items: readonly unknown[]): string | undefined {
  const isByte = (item: unknown): boolean => typeof item === "number" && (item & 255) === item;
  return items.every(isByte) ? `[${items.join(" ")}]` : undefined;
}

export function timeCell(text: string): string | undefined {
  return RFC_3339.test(text) && readDate(text).form === "iso" ? text : undefined;
}

export function isRune(text: string): boolean {
  return /^\P{Cs}$/u.test(text);
}

/** Whether gotables takes this as a name. */
export function isGoName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !KINDS.has(name);
}
