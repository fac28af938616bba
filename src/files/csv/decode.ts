import { FileError } from "../../core/model/errors.js";
import { markedEncoding } from "../bytes.js";

export interface Decoding {
  /** The encoding's standard name, such as `utf-8` or `windows-1252`. */
  readonly encoding: string;
  /** Nothing in the file or the options named the encoding, and it is not UTF-8. */
  readonly guessed: boolean;
  /** In a file that is UTF-8 but for stray bytes, the line of the first. Each is read as `REPLACEMENT`. */
  readonly strayLine?: number;
}

export interface DecodedText extends Decoding {
  readonly text: string;
}

export const REPLACEMENT = "\ufffd";

const SAMPLE_LENGTH = 4096;
/** More stray bytes than this, and than sound characters, show that a file is not the UTF-8 it is said to be. */
const FEW_STRAYS = 5;
/** Latin, Greek and common signs. Two neighbours in Windows-1252, such as Ø½, can pass for a letter of another script. */
const WESTERN = /[\u00a0-\u017f\u0391-\u03c9\u2010-\u22ff]/;
const SAVE_AS_UTF8 = 'Save it as "CSV UTF-8"';
/** Names that Windows and Python use and the Encoding Standard lacks. */
const ALIASES = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["utf-8-sig", "utf-8"],
]);

export function decodeText(bytes: Uint8Array, fileName: string, chosen?: string): DecodedText {
  const decoded = decodeByEvidence(bytes, fileName, chosen);
  if (looksBinary(decoded.text)) {
    throw new FileError(`${fileName} is neither text nor an Excel workbook. ${SAVE_AS_UTF8} or as .xlsx.`);
  }
  return decoded;
}

function decodeByEvidence(bytes: Uint8Array, fileName: string, chosen?: string): DecodedText {
  const marked = markedEncoding(bytes);
  if (marked === "utf-32") throw new FileError(`${fileName} is UTF-32 text, which cannot be read. ${SAVE_AS_UTF8}.`);
  // "utf-16" names no byte order, so the mark gives it.
  const named = chosen === undefined || (/^utf-16$/i.test(chosen) && marked) ? marked : standardName(chosen, fileName);
  if (named) {
    const text = decode(marked === "utf-8" ? bytes.subarray(3) : bytes, named);
    if (text !== undefined) return { text, encoding: named, guessed: false };
    const nearly = named === "utf-8" ? nearlyUtf8(bytes, true) : undefined;
    if (nearly) return nearly;
    const line = firstBadLine(new TextDecoder(named).decode(bytes));
    throw new FileError(
      `${fileName} is not valid ${named} text (line ${line}). ${SAVE_AS_UTF8}, or name its real encoding.`,
    );
  }
  for (const encoding of [unmarkedUtf16(bytes) ?? "utf-8", "windows-1252"]) {
    const text = decode(bytes, encoding);
    if (text !== undefined) return { text, encoding, guessed: encoding !== "utf-8" };
    const nearly = encoding === "utf-8" ? nearlyUtf8(bytes, false) : undefined;
    if (nearly) return nearly;
  }
  throw new FileError(`The encoding of ${fileName} is unknown. ${SAVE_AS_UTF8}, or name its encoding.`);
}

function standardName(label: string, fileName: string): string {
  try {
    return new TextDecoder(ALIASES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    throw new FileError(
      `${fileName} cannot be read as "${label}": no encoding has that name. Try utf-8, utf-16, windows-1252 or shift_jis.`,
    );
  }
}

/** Undefined when the bytes are not valid in the encoding. */
function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node 20 decodes Windows-1252 as Latin-1 and loses € and the curly quotes.
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Text in a code page is seldom valid UTF-8 by chance, so sound characters beyond ASCII outweigh as many stray bytes. */
function nearlyUtf8(bytes: Uint8Array, isDeclared: boolean): DecodedText | undefined {
  const text = new TextDecoder().decode(bytes);
  let [sound, strays] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) strays++;
    else if (code > 0x7f) sound++;
  }
  // The replacement character may itself be in the file, soundly encoded.
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1))
    if (bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) strays--;
  const isUtf8 = isDeclared
    ? strays <= Math.max(sound, FEW_STRAYS)
    : strays < sound || (strays === sound && WESTERN.test(text));
  return isUtf8 ? { text, encoding: "utf-8", guessed: false, strayLine: firstBadLine(text) } : undefined;
}

function firstBadLine(text: string): number {
  return text.slice(0, text.indexOf(REPLACEMENT)).split(/\r\n?|\n/).length;
}

/** Separators, digits and line ends are ASCII, so in UTF-16 many of either the odd or the even bytes are zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const surplus = zeros(1) - zeros(0);
  if (Math.abs(surplus) <= sample.length / 6) return undefined;
  return surplus > 0 ? "utf-16le" : "utf-16be";
}

/** Fixed-width exports leave the odd NUL in text, so it takes many control characters. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\t\n\r -~\u00a0-\uffff]/g)?.length ?? 0;
  return text.startsWith("%PDF-") || controls > 8 + sample.length / 20;
}
