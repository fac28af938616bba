import { Parser } from "saxen";
import { atOnce, type Pausable } from "../../core/support/pausable.js";
import { markedEncoding } from "../bytes.js";
import { DamageError, type ZipEntry } from "./zip.js";

/** Values are as in the file: pass those that hold text through `unescapeXml`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix, which makes strict and transitional OOXML alike. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Takes the commonest spelling of a very common element whole, which is several times faster than its events. */
  readonly shortcut?: Shortcut;
}

export interface Shortcut {
  /** How every match starts. */
  readonly opening: string;
  /**
   * Sticky. The parser never sees a match, so it must leave the same elements open as before it.
   * Any other spelling, and any match cut in two, still comes as events.
   */
  readonly pattern: RegExp;
  take(text: string, start: number, end: number): void;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const MAX_CODE_POINT = 0x10ffff;
/** A comment, CDATA or an instruction, within which a tag is no tag. Its `<` may have ended the piece before. */
const QUOTING = /(?:^|<)(?:!|\?(?!xml\s))/;

/** Streams one XML part of an archive to a listener. Document types and their entities are never expanded. */
export function scanXml(part: ZipEntry, listener: XmlListener): void {
  atOnce(scanXmlInSteps(part, listener));
}

export function* scanXmlInSteps(part: ZipEntry, listener: XmlListener): Pausable {
  const parser = new Parser()
    .on("openTag", (name, attributes) => listener.open(localName(name), attributes))
    .on("closeTag", (name) => listener.close?.(localName(name)))
    .on("text", (text) => listener.text?.(unescapeXml(text)))
    .on("cdata", (text) => listener.text?.(text))
    .on("error", () => {
      throw new DamageError(`${part.name} is not well-formed XML`);
    });

  let { shortcut } = listener;
  const write = (piece: string): void => {
    if (shortcut && (piece.includes("!") || piece.includes("?")) && QUOTING.test(piece)) shortcut = undefined;
    let done = 0;
    if (shortcut) {
      const { opening, pattern } = shortcut;
      for (let at = 0; at >= 0;) {
        pattern.lastIndex = at;
        if (pattern.test(piece)) {
          if (at > done) parser.write(piece.slice(done, at));
          shortcut.take(piece, at, pattern.lastIndex);
          at = done = pattern.lastIndex;
        } else {
          at = piece.indexOf(opening, at + 1);
        }
      }
    }
    parser.write(piece.slice(done));
  };

  let decode: ReturnType<typeof chunkDecoder> | undefined;
  let pending = "";
  let unpacked = 0;
  for (const chunk of part.unpack()) {
    if (chunk.length === 0) continue;
    const text = (decode ??= chunkDecoder(chunk, part))(chunk);
    // saxen misreads a ">" in an attribute that a chunk cuts in two, so it is only given whole tags.
    const cut = text.lastIndexOf("<");
    if (cut < 0) {
      pending += text;
    } else {
      write(pending + text.slice(0, cut + 1));
      pending = text.slice(cut + 1);
    }
    yield (unpacked += chunk.length) / part.size;
  }
  parser.write(pending).end();
}

/** Decodes a part chunk by chunk. Not streaming is several times faster, and is right for UTF-8 between ASCII bytes. */
function chunkDecoder(first: Uint8Array, part: ZipEntry): (chunk: Uint8Array) => string {
  const streaming = new TextDecoder(markedEncoding(first)?.replace("utf-32", "utf-8"), { fatal: true });
  const whole = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let startsClean = false;
  return (chunk) => {
    const endsClean = streaming.encoding === "utf-8" && chunk.at(-1)! < 0x80;
    try {
      return startsClean && endsClean ? whole.decode(chunk) : streaming.decode(chunk, { stream: true });
    } catch {
      throw new DamageError(`${part.name} is not valid ${streaming.encoding}`);
    } finally {
      startsClean = endsClean;
    }
  };
}

export function localName(name: string): string {
  return name.length < 3 ? name : name.slice(name.indexOf(":") + 1);
}

/** saxen's own decoder breaks characters above U+FFFF and leaves line ends as they are. */
export function unescapeXml(raw: string): string {
  if (!raw.includes("&") && !raw.includes("\r")) return raw;
  return raw.replace(/\r\n?/g, "\n").replace(/&(#\d+|#x[\da-fA-F]+|amp|lt|gt|quot|apos);/g, (whole, name: string) => {
    const codePoint = Number(name.replace("#", "0"));
    return ENTITIES[name] ?? (codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : whole);
  });
}
