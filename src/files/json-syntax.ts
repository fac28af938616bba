import { FileError } from "../core/model/errors.js";
import { quote } from "../core/text/wording.js";
import type { CellTally } from "./limits.js";

export type Member = readonly [name: string, value: Json];

/** An object's members in the file's order, repeats included. JavaScript's own objects keep neither. */
export class JsonObject {
  constructor(readonly members: readonly Member[]) {}

  get(key: string): Json | undefined {
    return this.members.find(([name]) => name === key)?.[1];
  }
}

export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;

const DEEPEST = 64;
/** With the three words that Python writes for numbers that JSON lacks. */
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
const NEEDS_DECODING = /[\\\p{Cc}]/u;

/**
 * Throws a `FileError` that names the line when the text is not JSON. With `exactIntegers`, a whole number that may
 * need 64 bits is a bigint.
 */
export function parseJson(text: string, fileName: string, tally: CellTally, { exactIntegers = false } = {}): Json {
  let at = 0;

  const fail = (expected: string): never => {
    let line = 1;
    for (let end = text.indexOf("\n"); end >= 0 && end < at; end = text.indexOf("\n", end + 1)) line++;
    const found = at < text.length ? `has ${quote(text.slice(at, at + 20))}` : "ends";
    throw new FileError(`${fileName} is not valid JSON: line ${line} ${found} where ${expected} should be.`);
  };
  const peek = (): string | undefined => {
    while (text.charCodeAt(at) <= 32) at++;
    return text[at];
  };
  const take = (character: string): boolean => peek() === character && ++at > 0;

  const readString = (): string => {
    if (peek() !== '"') fail("a name in double quotes");
    let end = at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    let value = text.slice(at + 1, end);
    try {
      if (end >= text.length || NEEDS_DECODING.test(value)) value = JSON.parse(text.slice(at, end + 1)) as string;
    } catch {
      fail("a text with its closing quote and valid escapes");
    }
    at = end + 1;
    return value;
  };
  const readItems = <T>(close: string, readItem: () => T): T[] => {
    const items: T[] = [];
    if (take(close)) return items;
    do items.push(readItem());
    while (take(","));
    return take(close) ? items.slice() : fail(`a comma or ${close}`);
  };
  const readValue = (depth: number): Json => {
    tally.add(1);
    if (depth > DEEPEST) fail("a plain value");
    if (peek() === '"') return readString();
    if (take("[")) return readItems("]", () => readValue(depth + 1));
    if (take("{"))
      return new JsonObject(readItems("}", () => [readString(), take(":") ? readValue(depth + 1) : fail("a colon")]));
    SCALAR.lastIndex = at;
    if (!SCALAR.test(text)) fail("a value");
    const word = text.slice(at, (at = SCALAR.lastIndex));
    if (word === "null" || word === "NaN") return null;
    if (exactIntegers && /^-?\d{16,20}$/.test(word)) return BigInt(word);
    return word === "true" || word === "false" ? word === "true" : Number(word);
  };

  const value = readValue(0);
  return peek() === undefined ? value : fail("the end of the file");
}

export function jsonList(open: string, items: readonly string[], close: string, indent: string): string {
  if (items.length === 0) return open + close;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}${close}`;
}
