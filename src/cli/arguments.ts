import { InvalidArgumentError } from "commander";

export type ByName = ReadonlyMap<string, string>;

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function collectPair(text: string, earlier?: ByName): ByName {
  const split = text.indexOf("=");
  if (split < 1 || split === text.length - 1) throw new InvalidArgumentError("Give a name, then =, then its value.");
  return new Map(earlier).set(text.slice(0, split).trim(), text.slice(split + 1).trim());
}

export function parseSeparator(value: string): string {
  if (/^(tab|\\t)$/i.test(value)) return "\t";
  if (value.length === 1) return value;
  throw new InvalidArgumentError('Give one character, or "tab".');
}

/** `a, b` as `["a", "b"]`. */
export function parseNames(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}
