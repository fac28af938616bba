import { withProblems } from "../document/check.js";
import { FileError } from "../model/errors.js";
import type { ReadOptions, Sheet } from "../model/blocks.js";
import type { Grid } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import type { TableSpec } from "../model/spec.js";
import { readSheet } from "../read/read-sheet.js";
import { isValueRule } from "../rules/catalog.js";
import { locatedTables } from "./lines.js";
import { emptySpec, readSpecs, unknownTemplates } from "./read-specs.js";

/** A file in which every table is a pattern. */
export interface Template {
  readonly sheets: readonly Sheet[];
  readonly patterns: readonly TableSpec[];
  /** The patterns that must have a table. */
  readonly required: readonly TableSpec[];
  /** The file's own faults. Its values are only examples, so theirs do not count. */
  readonly problems: readonly Problem[];
}

export function readTemplate(grids: readonly Grid[], options: ReadOptions = {}): Template {
  return templateOf(grids.map((grid) => readSheet(grid, options)));
}

export function templateOf(sheets: readonly Sheet[]): Template {
  const { specs, problems, uses } = readSpecs(sheets);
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
  const own = sheets
    .flatMap((sheet) => sheet.problems)
    .filter(({ rule, severity }) => !isValueRule(rule) && severity !== "info");
  return {
    sheets,
    patterns,
    required,
    problems: [...own, ...problems, ...unknownTemplates(uses, new Set(patterns.map(({ block }) => block.table.name)))],
  };
}

/** A template that a user has chosen. One without tables would pass every input, so it is refused. */
export function chosenTemplate(grids: readonly Grid[], file: string, options: ReadOptions = {}): Template {
  const template = readTemplate(grids, options);
  if (template.patterns.length === 0)
    throw new FileError(`${file} holds no tables, so it cannot be a template. A table starts with **name in column A.`);
  return template;
}

/** Adds the template's faults, to report with the rest. None of its cells become data. */
export function withTemplateProblems(
  sheets: readonly Sheet[],
  template: Template | undefined,
  ignore?: readonly string[],
): Sheet[] {
  const bare = template?.sheets.map(({ grid }) => ({ grid: { ...grid, rows: [] }, blocks: [], problems: [] })) ?? [];
  return [
    ...sheets,
    ...withProblems(bare, template?.problems ?? [], ignore).filter(({ problems }) => problems.length > 0),
  ];
}
