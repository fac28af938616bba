import { isAbsurdlyPacked } from "../limits.js";
import { scanXml, unescapeXml } from "./xml.js";
import { DamageError, zipEntries, type NativeZip, type ZipEntry } from "./zip.js";

export interface Relationship {
  readonly id: string;
  /** The last word of the type's URL, such as `worksheet`, which strict and transitional OOXML share. */
  readonly type: string;
  /** From the archive's root. */
  readonly path: string;
}

/** An Office file: a zip archive of parts that name each other through relationships. */
export class OfficePackage {
  private readonly parts: ReadonlyMap<string, ZipEntry>;

  constructor(bytes: Uint8Array, nativeZip?: NativeZip) {
    this.parts = new Map(zipEntries(bytes, nativeZip).map((entry) => [partKey(entry.name), entry]));
  }

  find(path: string): ZipEntry | undefined {
    return this.parts.get(partKey(path));
  }

  get(path: string): ZipEntry {
    const part = this.find(path);
    if (!part) throw new DamageError(`${path} is missing`);
    return part;
  }

  /** The relationships of a part, or of the package itself for `""`. */
  relationships(path: string): Relationship[] {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const part = this.find(`${folder}_rels/${path.slice(folder.length)}.rels`);
    const found: Relationship[] = [];
    if (!part) return found;
    if (isAbsurdlyPacked(part)) throw new DamageError(`${part.name} unpacks to an absurd size`);
    scanXml(part, {
      open(name, attributes) {
        if (name !== "Relationship") return;
        const { Id: id = "", Type: type = "", Target: target = "" } = attributes();
        found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: resolve(folder, unescapeXml(target)) });
      },
    });
    return found;
  }
}

/** Part names ignore letter case, and some zip tools write backslashes or a leading slash. */
function partKey(path: string): string {
  return resolve("", path).replaceAll("%20", " ").toLowerCase();
}

function resolve(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (/^[\\/]/.test(target) ? target : folder + target).split(/[\\/]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}
