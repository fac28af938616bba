// Files as one line of text, which the clipboard can carry from the pane to the save page.

export interface NamedFile {
  readonly name: string;
  readonly data: string | Uint8Array;
}

const OPENING = "StarTable-files-1 ";
/** Few enough to be the arguments of one call. */
const BYTES_AT_ONCE = 8192;

export function pack(files: readonly NamedFile[]): string {
  return OPENING + JSON.stringify(files.map(({ name, data }) => ({ name, base64: toBase64(data) })));
}

/** Undefined for any other text, and for a parcel that was cut short. */
export function unpack(text: string): NamedFile[] | undefined {
  if (!text.startsWith(OPENING)) return undefined;
  try {
    const files = JSON.parse(text.slice(OPENING.length)) as { name: string; base64: string }[];
    return files.map(({ name, base64 }) => ({
      name,
      data: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
    }));
  } catch {
    return undefined;
  }
}

function toBase64(data: string | Uint8Array): string {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  return btoa(binary);
}
