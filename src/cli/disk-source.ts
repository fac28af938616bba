import { createReadStream, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { StarTableError } from "../core/model/errors.js";
import { list, quote } from "../core/text/wording.js";
import { refuseTooManyBytes } from "../files/limits.js";
import { DATA_ENDINGS } from "../files/read.js";
import type { Source, SourceFile } from "../files/source.js";
import { systemError } from "./exit.js";

const STANDARD_INPUT: SourceFile = { name: "standard input", id: "-" };

/** Files, folders, and `-` for standard input. There is nothing to do while waiting, and blocking calls start sooner. */
export const diskSource: Source = {
  async find(name) {
    if (name === "-") return [STANDARD_INPUT];
    const files = await attempt(`read ${name}`, () => filesAt(name));
    if (files.length === 0) throw new StarTableError(`The folder ${name} has no ${list(DATA_ENDINGS, "or")} files.`);
    return files;
  },

  resolve(path, from, root) {
    const target = join(path.startsWith("/") ? root : dirname(from.name), path);
    const outside = new StarTableError(
      `${quote(path)} leads outside the root folder ${resolve(root)}. Move the file, or name a wider root with --root.`,
    );
    return attempt(`include ${target}`, () => {
      const realRoot = realpathSync.native(root);
      // Where nothing is there, the message does not tell whether a file outside the root exists.
      const real = realPathOf(target);
      if (real === undefined ? !isWithin(resolve(root), resolve(target)) : !isWithin(realRoot, real)) throw outside;
      const stats = statSync(target);
      if (!stats.isFile() && !stats.isDirectory()) throw new StarTableError(`${quote(path)} is no file or folder.`);
      const files = filesAt(target);
      if (!files.every(({ id }) => isWithin(realRoot, id))) throw outside;
      return files;
    });
  },

  defaultRoot: (input) => Promise.resolve(isFolder(input) ? input : dirname(input)),

  read: (file) =>
    attempt(`read ${file.name}`, async () => {
      if (file === STANDARD_INPUT) return readStream(process.stdin, file.name);
      const stats = statSync(file.name);
      if (!stats.isFile()) return readStream(createReadStream(file.name), file.name);
      refuseTooManyBytes(stats.size, file.name);
      return readFileSync(file.name);
    }),
};

export function isFolder(path: string): boolean {
  const real = realPathOf(path);
  return real !== undefined && statSync(real).isDirectory();
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** A folder's subfolders, hidden files and Office's `~$` lock files are skipped. */
function filesAt(path: string): SourceFile[] {
  // A pipe, as from the shell's <(…), has no real path.
  if (!statSync(path).isDirectory()) return [{ name: path, id: realPathOf(path) ?? resolve(path) }];
  const files: SourceFile[] = [];
  for (const entry of readdirSync(path).sort(byName)) {
    if (/^(?:~\$|\.)/.test(entry) || !DATA_ENDINGS.includes(extname(entry).toLowerCase())) continue;
    const name = join(path, entry);
    try {
      if (statSync(name).isFile()) files.push({ name, id: realpathSync.native(name) });
    } catch (error) {
      throw systemError(`read ${name}`, error);
    }
  }
  return files;
}

/** Letter case aside, and the same on every machine. */
function byName(a: string, b: string): number {
  const [first, second] = a.toLowerCase() === b.toLowerCase() ? [a, b] : [a.toLowerCase(), b.toLowerCase()];
  return first < second ? -1 : 1;
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

async function readStream(stream: AsyncIterable<Buffer>, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    refuseTooManyBytes((size += chunk.length), name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function attempt<T>(action: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof StarTableError ? error : systemError(action, error);
  }
}
