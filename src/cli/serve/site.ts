import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { StarTableError } from "../../core/model/errors.js";
import { systemError } from "../exit.js";
import { manifestFor } from "./manifest.js";

export const MANIFEST = "manifest.xml";

/** The built add-in: each file's content by its path, such as `assets/icon-32.png`. */
export type Site = ReadonlyMap<string, Buffer>;

/** Reads the whole build once, so that no request ever reaches the file system. Links and dot files are left out. */
export async function readSite(folder: string): Promise<Site> {
  const site = new Map<string, Buffer>();
  async function add(prefix: string): Promise<void> {
    for (const entry of await readdir(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (entry.name.startsWith(".")) continue;
      if (entry.isDirectory()) await add(`${path}/`);
      else if (entry.isFile()) site.set(path, await readFile(join(folder, path)));
    }
  }
  await unlessMissing(add(""), folder);
  if (site.has(MANIFEST)) return site;
  throw new StarTableError(`There is no add-in in ${folder}. Install the package again, or in a clone: npm run build`);
}

export function hostedAt(site: Site, url: string): Site {
  return new Map(site).set(MANIFEST, Buffer.from(manifestFor(manifestOf(site), url)));
}

/** Replaces only an earlier manifest of this add-in. */
export async function saveManifest(site: Site, path: string): Promise<void> {
  const existing = await unlessMissing(readFile(path, "utf8"), path);
  if (existing && !isManifestOf(site, existing)) {
    throw new StarTableError(`${path} is not a StarTable manifest and would be lost. Give --manifest another name.`);
  }
  await writeFile(path, manifestOf(site)).catch((error: unknown) => {
    throw systemError(`write ${path}`, error);
  });
}

/** Copies into an empty folder or over an earlier copy, whose scripts stay for the panes that are still open. */
export async function copySite(site: Site, folder: string): Promise<void> {
  const names = (await unlessMissing(readdir(folder), folder)) ?? [];
  const manifest = join(folder, MANIFEST);
  const isEarlierCopy = isManifestOf(site, (await unlessMissing(readFile(manifest, "utf8"), manifest)) ?? "");
  if (!isEarlierCopy && names.some((name) => !name.startsWith("."))) {
    throw new StarTableError(`${folder} holds other files, which could be lost. Give --out a new or empty folder.`);
  }
  // The manifest marks even an interrupted copy as ours. Pages go last, so a live site never names a missing script.
  const turn = (path: string) => (path === MANIFEST ? -1 : Number(path.endsWith(".html")));
  for (const [path, content] of [...site].sort(([a], [b]) => turn(a) - turn(b))) {
    const target = join(folder, path);
    try {
      await mkdir(dirname(target), { recursive: true });
      await writeFile(target, content);
    } catch (error) {
      throw systemError(`write ${target}`, error);
    }
  }
}

function manifestOf(site: Site): string {
  return String(site.get(MANIFEST));
}

function isManifestOf(site: Site, text: string): boolean {
  const id = /<Id>.*?<\/Id>/.exec(manifestOf(site));
  return id !== null && text.includes(id[0]);
}

async function unlessMissing<T>(reading: Promise<T>, path: string): Promise<T | undefined> {
  try {
    return await reading;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw systemError(`use ${path}`, error);
  }
}
