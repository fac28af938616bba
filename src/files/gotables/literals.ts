import { bytesCell, floatCell, integerCell, isRune, KINDS, timeCell } from "./go-types.js";
import { isTable, type GoCell } from "./model.js";

const LETTERS = "abfnrtv\\";
const MEANINGS = "\x07\b\f\n\r\t\v\\";
const ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^]?)/g;
const INTEGER = /^([+-]?)(0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0[xX](?:_?[\da-fA-F])+|\d(?:_?\d)*)$/;
const LONGEST_INTEGER = 140;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Would break a line, or not be seen. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\u202a-\u202e\u2066-\u2069]/gu;
const UTF_8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** A line's values. One whose quote or bracket is never closed takes the rest of the line. */
export function splitLiterals(line: string): string[] {
  const literals: string[] = [];
  for (let at = 0; at < line.length; at++) {
    const [start, first] = [at, line.charAt(at)];
    if (isSpace(first)) continue;
    if (first === '"' || first === "'") {
      for (at++; at < line.length && line[at] !== first; at++) if (line[at] === "\\") at++;
    } else if (first === "[" || first === "`") {
      at = line.indexOf(first === "[" ? "]" : "`", at + 1);
      if (at < 0) at = line.length;
    } else while (at + 1 < line.length && !isSpace(line.charAt(at + 1))) at++;
    literals.push(line.slice(start, at + 1));
  }
  return literals;
}

function isSpace(character: string): boolean {
  return character === " " || character === "\t" || character === "\u00a0";
}

/** Undefined when the text is no value of the type. */
export function readLiteral(text: string, type: string): GoCell | undefined {
  switch (KINDS.get(type)!) {
    case "integer":
      return readInteger(text, type);
    case "float":
      if (text === "NaN") return null;
      return FLOAT.test(text) ? floatCell(Number(text), type) : undefined;
    case "bool":
      return text === "true" || text === "false" ? text === "true" : undefined;
    case "string":
      return /^`[^`]*`$/.test(text) ? text.slice(1, -1) : unquote(text, '"');
    case "rune": {
      const rune = unquote(text, "'");
      return rune !== undefined && isRune(rune) ? rune : undefined;
    }
    case "bytes": {
      const items = /^\[([^\]]*)\]$/.exec(text)?.[1];
      return items === undefined ? items : bytesCell(splitLiterals(items).map((item) => readInteger(item, "byte")));
    }
    case "time":
      return timeCell(text);
    case "table":
      return /^\[((?:[\p{L}_][\p{L}\p{N}_]*)?)\]$/u.exec(text)?.[1];
  }
}

function readInteger(text: string, type: string): number | string | undefined {
  if (/^-?[1-9]\d{0,14}$/.test(text)) return integerCell(Number(text), type);
  const [, sign, spelt] = (text.length <= LONGEST_INTEGER && INTEGER.exec(text)) || [];
  if (spelt === undefined) return undefined;
  const digits = spelt.replaceAll("_", "");
  // A leading 0 means octal. After a sign it does so to Go but not to gotables, so that is not read.
  const isOctal = /^0\d/.test(digits);
  if (isOctal && (/[89]/.test(digits) || (sign && Number(digits) > 7))) return undefined;
  const size = BigInt(isOctal ? `0o${digits}` : digits);
  return integerCell(sign === "-" ? -size : size, type);
}

function unquote(text: string, mark: string): string | undefined {
  if (text.length < 2 || !text.startsWith(mark) || !text.endsWith(mark)) return undefined;
  const body = text.slice(1, -1);
  let [result, at] = ["", 0];
  // In a string, a run of \x and octal escapes spells UTF-8.
  const bytes: number[] = [];
  const append = (more: string): void => {
    if (bytes.length > 0) result += UTF_8.decode(Uint8Array.from(bytes.splice(0)));
    result += more;
  };
  try {
    for (const { 0: escape, index } of body.matchAll(ESCAPE)) {
      if (index > at) append(body.slice(at, index));
      at = index + escape.length;
      const letter = escape[1] ?? "none";
      if (escape.length <= 2) {
        const meaning = letter === mark ? mark : MEANINGS[LETTERS.indexOf(letter)];
        if (meaning === undefined) return undefined;
        append(meaning);
        continue;
      }
      const code = /\d/.test(letter) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
      if (code >= 0xd800 && code <= 0xdfff) return undefined;
      if (escape.length === 4 && mark === '"') bytes.push(code);
      else append(String.fromCodePoint(code));
    }
    append(body.slice(at));
    return result;
  } catch {
    // The bytes are not UTF-8, or the code is beyond Unicode.
    return undefined;
  }
}

export function writeLiteral(cell: GoCell, type: string): string {
  if (isTable(cell)) return `[${cell.name}]`;
  if (cell === null) return "NaN";
  if (type === "*Table") return "[]";
  if (type === "string") return quoteJson(cell);
  if (type === "rune" && cell === "'") return "'\\''";
  if (type === "rune") return cell === '"' ? `'"'` : `'${quoteJson(cell).slice(1, -1)}'`;
  return Object.is(cell, -0) ? "-0" : String(cell);
}

/** JSON on one line. Go reads each of its escapes too. */
export function quoteJson(value: unknown): string {
  return JSON.stringify(value).replace(
    UNPRINTABLE,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
