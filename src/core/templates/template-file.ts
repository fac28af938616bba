import type { ReadOptions, Sheet } from "../model/blocks.js";
import { FileError } from "../model/errors.js";
import type { Grid } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import type { TableSpec } from "../model/spec.js";
import { readSheet, type SheetReading } from "../read/read-sheet.js";
import { locatedTables } from "./lines.js";
import { emptySpec, readSpecs, unknownTemplates, type LineFault } from "./read-specs.js";

/** A file in which every table is a pattern. */
export interface Template {
  readonly sheets: readonly Sheet[];
  readonly patterns: readonly TableSpec[];
  /** The patterns that must have a table. */
  readonly required: readonly TableSpec[];
  readonly readings: readonly SheetReading[];
  readonly lineFaults: readonly LineFault[];
  /** What is doubtful about the file itself, such as a stray byte. */
  readonly fileProblems?: readonly Problem[];
}

export function readTemplate(grids: readonly Grid[], options: ReadOptions = {}): Template {
  return templateOf(grids.map((grid) => readSheet(grid, options)));
}

export function templateOf(readings: readonly SheetReading[]): Template {
  const sheets = readings.map(({ sheet }) => sheet);
  const { specs, faults, uses } = readSpecs(sheets);
  const patterns = locatedTables(sheets)
    .filter(({ block }) => block.table.name)
    .map((table) => specs.get(table.block) ?? emptySpec(table));
  const used = new Set(
    uses.flatMap(({ line, template }) => (line.target?.block.table.name === template ? [] : template)),
  );
  const seen = new Set<string>();
  const required = patterns.filter(
    ({ block: { table }, isOptional, isTemplate }) =>
      seen.size < seen.add(table.name).size && !isOptional && !isTemplate && !used.has(table.name),
  );
  const names = new Set(patterns.map(({ block }) => block.table.name));
  return { sheets, patterns, required, readings, lineFaults: [...faults, ...unknownTemplates(uses, names)] };
}

/** A template that a user has chosen. One without tables would pass every input, so it is refused. */
export function chosenTemplate(grids: readonly Grid[], file: string, options: ReadOptions = {}): Template {
  const template = readTemplate(grids, options);
  if (template.patterns.length === 0)
    throw new FileError(`${file} holds no tables, so it cannot be a template. A table starts with **name in column A.`);
  return template;
}
