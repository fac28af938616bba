import { chosenTemplate, type Template } from "../core/templates/template-file.js";
import { readGrids, type FileContents, type FileOptions } from "./read.js";

/** Reads the template called `title` from its files, with the same options as the data. */
export async function loadTemplate(
  title: string,
  files: readonly { readonly name: string; readonly bytes: Uint8Array }[],
  options: FileOptions,
): Promise<Template> {
  const contents: FileContents[] = [];
  for (const { name, bytes } of files) contents.push(await readGrids(bytes, name, options));
  const grids = contents.flatMap((file) => file.grids);
  const template = chosenTemplate(grids, title, options);
  return { ...template, fileProblems: contents.flatMap((file) => file.problems) };
}
