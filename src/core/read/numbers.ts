import type { DecimalMark } from "../model/blocks.js";

/** One way to read a number's text. */
export interface Spelling {
  readonly value: number;
  readonly grouped: boolean;
}

/** A number's text read with each decimal mark. `1,250` has two values; `7` has the same one twice. */
export interface Spellings {
  readonly ".": Spelling | undefined;
  readonly ",": Spelling | undefined;
  readonly percent: boolean;
}

const pattern = (mark: string, other: string): RegExp =>
  new RegExp(
    `^([+-]?)(\\d*|[1-9]\\d{0,2}([${other} '’\u00a0\u2009\u202f])\\d{3}(?:\\3\\d{3})*)(?:[${mark}](\\d*))?(?:e([+-]?\\d+))?$`,
    "i",
  );
const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };

function spell(text: string, mark: DecimalMark): Spelling | undefined {
  const [, sign, whole = "", separator, fraction = "", exponent] = PATTERNS[mark].exec(text) ?? [];
  if (whole + fraction === "" || (separator && exponent)) return undefined;
  const value = Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}0e${exponent ?? 0}`);
  return Number.isFinite(value) ? { value, grouped: separator !== undefined } : undefined;
}

/** Reads a number as people type it: either mark, thousands separators, a true minus sign, a per-cent sign. */
export function spellings(text: string): Spellings {
  const trimmed = text.trim().replaceAll("\u2212", "-");
  const percent = trimmed.endsWith("%");
  const number = percent ? trimmed.slice(0, -1).trimEnd() : trimmed;
  return { ".": spell(number, "."), ",": spell(number, ","), percent };
}

/** The decimal mark that a number gives away: `2,75` shows a comma; `1,250` and `7` show nothing. */
export function markShown(read: Spellings): DecimalMark | undefined {
  if (!read["."] === !read[","]) return undefined;
  return read["."] ? "." : ",";
}

/** Divides by 100 in decimal, so that 0.7% is 0.007 and not 0.006999999999999999. */
export function shiftDecimal(value: number, places: number): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}
