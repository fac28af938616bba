import { FileError } from "../core/model/errors.js";
import { quote } from "../core/text/wording.js";

export interface SourceFile {
  /** As shown in problems. No two files share one. */
  readonly name: string;
  /** The same for every path that leads to one file. */
  readonly id: string;
}

/** Where files come from. Each method throws a `StarTableError` that says why it cannot. */
export interface Source {
  /** The files that an input stands for: itself, or those of a folder in name order. */
  find(name: string): Promise<readonly SourceFile[]>;
  /** The same for a row of an `***include`, whose path has only forward slashes. It must lead to the root or below. */
  resolve(path: string, from: SourceFile, root: string): Promise<readonly SourceFile[]>;
  /** The root that holds unless one is given, for this first input. */
  defaultRoot(input: string): Promise<string>;
  read(file: SourceFile): Promise<Uint8Array>;
}

/**
 * Files that are already in memory, by name or by a path with forward slashes. A browser gives picked files bare names,
 * so an include of `sub/a.csv` finds `a.csv`, unless another include has claimed that file for another folder.
 */
export function memorySource(given: readonly { readonly name: string; readonly bytes: Uint8Array }[]): Source {
  const files = new Map(given.map(({ name, bytes }) => [name, bytes]));
  const claims = new Map<string, string>();
  const fileNamed = (name: string): SourceFile[] => [{ name, id: name }];
  const absent = (name: string) => new FileError(`There is no ${quote(name)} among the chosen files. Choose it too.`);

  const byBareName = (path: string): string => {
    const wanted = `/${segmentsOf(path)
      .filter((segment) => segment !== "..")
      .join("/")}`.toLowerCase();
    const bare = wanted.slice(wanted.lastIndexOf("/") + 1);
    const [match, another] = [...files.keys()].filter((name) => name.toLowerCase() === bare);
    if (match === undefined || another !== undefined) throw absent(path);
    const claim = claims.get(bare) ?? wanted;
    if (!claim.endsWith(wanted) && !wanted.endsWith(claim))
      throw new FileError(`The chosen ${quote(match)} may be this file or ${quote(claim.slice(1))}. Rename one.`);
    claims.set(bare, claim.length > wanted.length ? claim : wanted);
    return match;
  };

  const resolve = (path: string, from: SourceFile, root: string): SourceFile[] => {
    const name = segmentsOf(`${path.startsWith("/") ? root : folderOf(from.name)}/${path}`).join("/");
    const found = files.has(name) ? name : byBareName(path);
    if (!segmentsOf(root).every((segment, depth) => segment === segmentsOf(found)[depth]))
      throw new FileError(`${quote(path)} lies outside the root folder ${quote(root)}. Move it, or widen the root.`);
    return fileNamed(found);
  };

  return {
    find: (name) => (files.has(name) ? Promise.resolve(fileNamed(name)) : Promise.reject(absent(name))),
    resolve: (path, from, root) => new Promise((settle) => settle(resolve(path, from, root))),
    defaultRoot: (input) => Promise.resolve(folderOf(input)),
    read({ name }) {
      const bytes = files.get(name);
      return bytes ? Promise.resolve(bytes) : Promise.reject(absent(name));
    },
  };
}

function folderOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments;
}
