import type { NativeZip } from "../files/xlsx/zip.js";

/** Node's own code for archives, which is loaded only for one. */
export async function loadNativeZip(): Promise<NativeZip> {
  const zlib = await import("node:zlib");
  return {
    // One chunk with a byte to spare holds it all, so that nothing is copied.
    inflate: (data, size) =>
      zlib.inflateRawSync(data, {
        chunkSize: Math.max(size + 1, zlib.constants.Z_MIN_CHUNK),
        maxOutputLength: size + 1,
      }),
    // It is undefined before Node 20.15.
    crc32: zlib.crc32,
  };
}
