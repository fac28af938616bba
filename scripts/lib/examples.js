import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./paths.js";

/** The library's examples in the manual, each with its page and the heading above it. */
export function libraryExamples() {
  return ["README.md", "docs/library.md"].flatMap((page) => {
    const text = readFileSync(path.join(root, page), "utf8");
    return [...text.matchAll(/^```[jt]s\r?\n([^]*?)^```/gm)].map(({ 1: code, index }) => {
      const heading = text
        .slice(0, index)
        .match(/^#+ .+/gm)
        .at(-1);
      return { title: `${page} ${heading}`, code };
    });
  });
}
