import { groupBy } from "../support/group-by.js";
import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { cellOf, NAME, UNIT } from "../model/layout.js";
import type { Problem } from "../model/problem.js";
import { columnSpecs, isOptionalColumn, type ColumnSpec, type AppliedSpecs, type TableSpec } from "../model/spec.js";
import { columnNamed, type Column, type Value } from "../model/table.js";
import { problemAt, Report } from "../rules/report.js";
import { shortDate } from "../model/date-time.js";
import { didYouMean, MOST_SUGGESTIONS } from "../text/nearest.js";
import { list, quote } from "../text/wording.js";
import { locatedTables, type Located } from "./lines.js";
import { emptySpec, readSpecs, unknownTemplates } from "./read-specs.js";
import type { Template } from "./template-file.js";

export interface Matches {
  /** Each with the specs that apply to its tables. */
readonly sheets: readonly Sheet[];
  readonly problems: readonly Problem[];
}

/** Holds every table to its own template lines and to the patterns that apply to it. */
export function matchTemplates(sheets: readonly Sheet[], template: Template | undefined): Matches {
  const { specs, problems: lineProblems, uses } = readSpecs(sheets);
  if (specs.size === 0 && !template) return { sheets, problems: lineProblems };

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
    [...dataByName].map(([name, [first]]) => [
      name,
      patterns.get(name) ?? specs.get(first!.block) ?? emptySpec(first!),
    ]),
  );
  const modelNamed = (name: string): TableSpec | undefined => patterns.get(name) ?? models.get(name);

  // Each pair of table and spec is visited once, so a loop of use_template ends.
  const queue: [Located, TableSpec][] = data.flatMap((table) =>
    specs.has(table.block) ? [[table, specs.get(table.block)!]] : [],
  );
  const hold = (table: Located, pattern: TableSpec | undefined): void => {
    const { patterns } = appliedSpecs.get(table.block)!;
    if (pattern && pattern.block !== table.block && !patterns.includes(pattern))
      queue.push([table, patterns[patterns.push(pattern) - 1]!]);
  };
  for (const table of data) hold(table, patterns.get(table.block.table.name));
  for (const [table, spec] of queue)
    for (const column of table.block.table.columns)
      for (const use of spec.columns.get(column.name)?.uses ?? [])
        for (const value of new Set<Value>(column.values))
          for (const named of isGiven(value) ? (dataByName.get(use.prefix + valueText(value) + use.suffix) ?? []) : [])
            hold(named, modelNamed(use.template));

  const problems = [...lineProblems, ...unknownTemplates(uses, new Set([...patterns.keys(), ...models.keys()]))];
  for (const table of data) {
    const applied = appliedSpecs.get(table.block)!;
    if (!applied.own && applied.patterns.length === 0) continue;
    const report = new Report(table.sheet.grid);
    for (const pattern of applied.patterns) checkColumns(table.block, pattern, report);
    table.block.table.columns.forEach((column, index) =>
      checkValues(table.block, index, columnSpecs(applied, column), dataByName, report),
    );
    for (const problem of report.finish()) problems.push(problem);
  }
  const strays = [...dataByName.keys()].filter((name) => !patterns.has(name));
  let absentTables = 0;
  for (const {
    block: { table },
  } of template?.required ?? [])
    if (sheets[0] && !dataByName.has(table.name)) {
      const message = `The template calls for a table ${quote(table.name)}. Insert it${didYouMean(table.name, absentTables++ < MOST_SUGGESTIONS ? strays : []) && ", or correct the name of the one that is nearly called so"}.`;
      problems.push({
        ...problemAt(sheets[0].grid, "missing-table", { row: 0, column: 0 }, message),
        subject: table.name,
      });
    }
  const withSpecs = (sheet: Sheet): Sheet => ({
    ...sheet,
    appliedSpecs: new Map(tableBlocks(sheet).map((block) => [block, appliedSpecs.get(block) ?? { patterns: [] }])),
  });
  return { sheets: sheets.map(withSpecs), problems };
}

/** An empty text and `-` are how a text column says that it has no value. */
export function isGiven(value: Value | undefined): boolean {
  return value !== null && value !== undefined && value !== "" && value !== "-" && !Number.isNaN(value);
}

/** A value as a user would type it. */
export function valueText(value: Value): string {
  return value === null ? "-" : typeof value === "boolean" ? String(Number(value)) : shortDate(String(value));
}

/** The pattern's columns that a table must have and lacks. */
export function missingColumns({ table }: TableBlock, pattern: TableSpec): Column[] {
  const present = new Set(table.columns.map(({ name }) => name));
  return pattern.block.table.columns.filter(({ name }) => !present.has(name) && !isOptionalColumn(pattern, name));
}

function checkColumns(block: TableBlock, pattern: TableSpec, report: Report): void {
  const { table } = block;
  // A header that breaks off has its own error, in the table or in the pattern.
  if ([block, pattern.block].some(({ broken, table }) => broken && table.columns.length === 0)) return;
  const wanted = new Map(pattern.block.table.columns.map((column) => [column.name, column]));
  const which =
    pattern.block.table.name === table.name ? "its template" : `the template ${quote(pattern.block.table.name)}`;
  const missing = missingColumns(block, pattern);
  if (missing.length > 0) {
    const names = list(missing.map(({ name, unit }) => `${quote(name)} (${unit})`));
    report.add(
      "missing-column",
      { row: block.row, column: 0 },
      `Table ${quote(table.name)} lacks ${names}, which ${which} calls for. Add ${missing.length > 1 ? "them" : "it"}.`,
    );
  }
  for (const { name } of table.columns) if (wanted.get(name)?.unit === "") wanted.set(name, columnNamed(table, name)!);
  const absent = [...wanted.keys()].filter((name) => !columnNamed(table, name));
  let extras = 0;
  table.columns.forEach(({ name, unit }, index) => {
    const expected = wanted.get(name)?.unit;
    if (expected === undefined)
      report.add(
        "extra-column",
        cellOf(block, index, NAME),
        `Column ${quote(name)} is not in ${which}.${didYouMean(name, extras++ < MOST_SUGGESTIONS ? absent : []) || " Delete it, or add it there."}`,
      );
    else if (unit && unit !== expected)
      report.add(
        "wrong-unit",
        cellOf(block, index, UNIT),
        `Column ${quote(name)} is in ${quote(unit)}, but ${which} has it in ${quote(expected)}. Convert it, or correct the unit.`,
        expected,
      );
  });
}

function checkValues(
  block: TableBlock,
  index: number,
  specs: readonly ColumnSpec[],
  tables: ReadonlyMap<string, unknown>,
  report: Report,
): void {
  const { name, values } = block.table.columns[index]!;
  const lists = specs.map(({ choices }) => new Set(choices.map(({ value }) => value))).filter(({ size }) => size > 0);
  const uses = specs.flatMap((spec) => spec.uses);
  if (lists.length + uses.length === 0) return;
  const told = new Set<string>();
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? null;
    if (!isGiven(value)) continue;
    const allowed = lists.find((choices) => !choices.has(value));
    if (allowed) {
      const describe = (): string =>
        `${quote(valueText(value))} is not allowed in column ${quote(name)}. Use ${list(
          [...allowed]
            .slice(0, 9)
            .map(valueText)
            .concat(allowed.size > 9 ? ["another of its choices"] : []),
          "or",
          10,
        )}.`;
      report.addToRun("not-a-choice", cellOf(block, index, row), describe);
      continue;
    }
    told.clear();
    for (const { template, prefix, suffix } of uses) {
      const wanted = prefix + valueText(value) + suffix;
      if (!tables.has(wanted) && told.size < told.add(wanted).size)
        report.add(
          "missing-linked-table",
          cellOf(block, index, row),
          `${quote(valueText(value))} calls for a table ${quote(wanted)} like ${quote(template)}. Create it, or correct the value.`,
          wanted,
        );
    }
  }
  report.endRun();
}
