import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const isSource = (file) => /\.tsx?$/.test(file);
const importsByFile = new Map();

/** The source file that a relative import means. */
export function resolveImport(file, specifier) {
  const target = path.resolve(path.dirname(file), specifier);
  const stem = target.replace(/\.js$/, "");
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync) ?? target;
}

/** Types and dynamic imports too. An editor lints for hours, so a changed file is read again. */
function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (importsByFile.get(file)?.mtimeMs !== mtimeMs) {
    const specifiers = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
    const targets = specifiers.filter((name) => name.startsWith(".")).map((name) => resolveImport(file, name));
    importsByFile.set(file, { mtimeMs, targets });
  }
  return importsByFile.get(file).targets;
}

function sourcesIn(entry) {
  if (!existsSync(entry)) return [];
  if (!statSync(entry).isDirectory()) return [entry].filter(isSource);
  return readdirSync(entry, { recursive: true })
    .filter(isSource)
    .map((name) => path.join(entry, name));
}

/** The name of the file or subfolder of `folder` that holds `file`, or `..`. */
const entryOf = (folder, file) => path.relative(folder, file).split(path.sep)[0];

/**
 * Makes a function that gives the cycle which an import in `file` would close, such as `["a.ts", "views", "a.ts"]`.
 * The files and subfolders of every folder must stand in some order, which rules out cycles of either.
 */
export function cycleFinder(file) {
  const usedByEntry = new Map();
  const usedBy = (folder, name) => {
    const entry = path.join(folder, name);
    if (!usedByEntry.has(entry))
      usedByEntry.set(
        entry,
        new Set(
          sourcesIn(entry)
            .flatMap(importsOf)
            .map((target) => entryOf(folder, target)),
        ),
      );
    return usedByEntry.get(entry);
  };

  return (target) => {
    let folder = path.dirname(file);
    while (entryOf(folder, target) === "..") folder = path.dirname(folder);
    const from = entryOf(folder, file);
    const to = entryOf(folder, target);
    // A Map is iterated as it grows, so this finds the shortest way back.
    const ways = new Map([[to, [from, to]]]);
    for (const [name, way] of ways) {
      if (name === from) return way;
      for (const next of usedBy(folder, name)) if (next !== ".." && !ways.has(next)) ways.set(next, [...way, next]);
    }
    return undefined;
  };
}
