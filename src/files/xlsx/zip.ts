import { Inflate } from "fflate";

/** The file contradicts its own format. The message is a clause, such as "xl/styles.xml is cut short". */
export class DamageError extends Error {}

export interface ZipEntry {
  readonly name: string;
  /** The unpacked size. Unpacking stops if the data holds more. */
  readonly size: number;
  readonly packedSize: number;
  /** Unpacks piece by piece, so that a very large entry is never in memory whole. */
  unpack(): Iterable<Uint8Array>;
}

/** A platform's own, faster code. */
export interface NativeZip {
  /** Inflates an entry whole. It must throw rather than go far past `size` bytes. */
  readonly inflate: (data: Uint8Array, size: number) => Uint8Array;
  readonly crc32?: (bytes: Uint8Array, previous: number) => number;
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const CHUNK_SIZE = 16_384;
const LARGEST_INFLATED_WHOLE = 64e6;

/**
 * Lists an archive from its central directory. fflate alone can either hold an entry whole or guess where entries end,
 * and it verifies no checksum, so only the inflating is left to it.
 */
export function zipEntries(bytes: Uint8Array, nativeZip?: NativeZip): ZipEntry[] {
  try {
    return readDirectory(bytes, nativeZip);
  } catch (error) {
    throw error instanceof RangeError ? new DamageError("its list of contents is broken") : error;
  }
}

function readDirectory(bytes: Uint8Array, nativeZip?: NativeZip): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (end >= 0 && u32(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new DamageError("it is cut short");
  const isZip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR;

  const entries: ZipEntry[] = [];
  const decoder = new TextDecoder();
  for (let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16); u32(at) === DIRECTORY_ENTRY;) {
    const extraStart = at + 46 + u16(at + 28);
    const extraEnd = extraStart + u16(at + 30);
    let wide = extraStart;
    while (wide < extraEnd && u16(wide) !== ZIP64_FIELD) wide += 4 + u16(wide + 2);
    let widened = 0;
    const widen = (value: number) => (value === IN_ZIP64_FIELD ? u64(wide + 4 + 8 * widened++) : value);
    const [size, packedSize, header] = [widen(u32(at + 24)), widen(u32(at + 20)), widen(u32(at + 42))];

    const name = decoder.decode(bytes.subarray(at + 46, extraStart));
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const isEncrypted = (u16(at + 8) & 1) === 1;
    const packed = { name, size, isEncrypted, method: u16(at + 10), crc: u32(at + 16) };
    entries.push({
      name,
      size,
      packedSize: Math.min(packedSize, bytes.length),
      unpack: () => unpack(bytes.subarray(start, start + packedSize), packed, nativeZip),
    });
    at = extraEnd + u16(at + 32);
  }
  return entries;
}

function* unpack(
  packed: Uint8Array,
  entry: { name: string; size: number; isEncrypted: boolean; method: number; crc: number },
  nativeZip?: NativeZip,
): Generator<Uint8Array> {
  if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    throw new DamageError(`${entry.name} is packed in a way that Excel does not use`);
  }
  const corrupt = new DamageError(`${entry.name} is corrupt`);
  const inflatesWhole = nativeZip && entry.method === DEFLATED && entry.size <= LARGEST_INFLATED_WHOLE;
  let data: Uint8Array;
  try {
    data = inflatesWhole ? nativeZip.inflate(packed, entry.size) : packed;
  } catch {
    throw corrupt;
  }
  const chunks: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => chunks.push(chunk));
  let [size, crc] = [0, 0];
  for (let at = 0; at < data.length; at += CHUNK_SIZE) {
    const piece = data.subarray(at, at + CHUNK_SIZE);
    try {
      if (inflatesWhole || entry.method === STORED) chunks.push(piece);
      else inflate.push(piece, at + CHUNK_SIZE >= data.length);
    } catch {
      throw corrupt;
    }
    for (const chunk of chunks.splice(0)) {
      size += chunk.length;
      if (size > entry.size) throw corrupt;
      crc = (nativeZip?.crc32 ?? crc32)(chunk, crc);
      yield chunk;
    }
  }
  if (size !== entry.size || crc >>> 0 !== entry.crc) throw corrupt;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** What a byte adds when one, two or three more follow it, so that four are taken in one step. */
const shifted = (table: Int32Array): Int32Array => table.map((crc) => CRC_TABLE[crc & 0xff]! ^ (crc >>> 8));
const CRC_1 = shifted(CRC_TABLE);
const CRC_2 = shifted(CRC_1);
const CRC_3 = shifted(CRC_2);

function crc32(bytes: Uint8Array, previous: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let crc = ~previous;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc = CRC_3[crc & 0xff]! ^ CRC_2[(crc >>> 8) & 0xff]! ^ CRC_1[(crc >>> 16) & 0xff]! ^ CRC_TABLE[crc >>> 24]!;
  }
  for (; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}
