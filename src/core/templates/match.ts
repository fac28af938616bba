import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { shortDate } from "../model/date-time.js";
import type { TableSpec } from "../model/spec.js";
import type { Value } from "../model/table.js";
import { groupBy } from "../support/group-by.js";
import { locatedTables, type Located } from "./lines.js";
import { emptySpec, readSpecs, unknownTemplates, type LineFault } from "./read-specs.js";
import type { Template } from "./template-file.js";

export interface Matches {
  /** Each with the specs that apply to its tables. */
  readonly sheets: readonly Sheet[];
  readonly lineFaults: readonly LineFault[];
}

/** Finds each table's own template lines, and the patterns that apply to it. */
export function matchTemplates(sheets: readonly Sheet[], template: Template | undefined): Matches {
  const { specs, faults, uses } = readSpecs(sheets);
  if (specs.size === 0 && !template) return { sheets, lineFaults: faults };

  const tables = locatedTables(sheets);
  const data = tables.filter(({ block }) => !specs.get(block)?.isTemplate);
  const dataByName = groupBy(data, ({ block }) => block.table.name);
  // The first of a name counts, and the team's file comes before the workbook's own.
  const patterns = new Map(
    [...(template?.patterns ?? []), ...[...specs.values()].filter(({ isTemplate }) => isTemplate)]
      .reverse()
      .map((spec) => [spec.block.table.name, spec]),
  );
  const appliedSpecs = new Map<TableBlock, { own?: TableSpec; patterns: TableSpec[] }>(
    tables.map(({ block }) => [block, { own: specs.get(block), patterns: [] }]),
  );
  // A use_template may also name an ordinary table as its model.
  const models = new Map(
    [...dataByName].map(([name, [first]]) => [name, patterns.get(name) ?? specs.get(first.block) ?? emptySpec(first)]),
  );
  const modelNamed = (name: string): TableSpec | undefined => patterns.get(name) ?? models.get(name);

  // Each pair of table and spec is visited once, so a loop of use_template ends.
  const queue = data.flatMap((table) => {
    const spec = specs.get(table.block);
    return spec ? { table, spec } : [];
  });
  const hold = (table: Located, pattern: TableSpec | undefined): void => {
    const held = appliedSpecs.get(table.block)?.patterns;
    if (!held || !pattern || pattern.block === table.block || held.includes(pattern)) return;
    held.push(pattern);
    queue.push({ table, spec: pattern });
  };
  for (const table of data) hold(table, patterns.get(table.block.table.name));
  for (const { table, spec } of queue)
    for (const column of table.block.table.columns)
      for (const use of spec.columns.get(column.name)?.uses ?? [])
        for (const value of new Set<Value>(column.values))
          for (const named of isGiven(value) ? (dataByName.get(use.prefix + valueText(value) + use.suffix) ?? []) : [])
            hold(named, modelNamed(use.template));

  const unknown = unknownTemplates(uses, new Set([...patterns.keys(), ...models.keys()]));
  const withSpecs = (sheet: Sheet): Sheet => ({
    ...sheet,
    appliedSpecs: new Map(tableBlocks(sheet).map((block) => [block, appliedSpecs.get(block) ?? { patterns: [] }])),
  });
  return { sheets: sheets.map(withSpecs), lineFaults: [...faults, ...unknown] };
}

/** An empty text and `-` are how a text column says that it has no value. */
export function isGiven(value: Value | undefined): boolean {
  return value !== null && value !== undefined && value !== "" && value !== "-" && !Number.isNaN(value);
}

/** A value as a user would type it. */
export function valueText(value: Value): string {
  if (value === null) return "-";
  return typeof value === "boolean" ? String(Number(value)) : shortDate(String(value));
}
