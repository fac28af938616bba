import type { Constraint } from "./constraint.js";
import type { Cell, Grid } from "./grid.js";
import type { TableBlock } from "./table-block.js";
import { columnNamed, type Value } from "./table.js";

/** `:column.use_template`: each value names a table, `prefix` + value + `suffix`, that must match `template`. */
export interface TemplateUse {
  readonly template: string;
  readonly prefix: string;
  readonly suffix: string;
}

/** What a column's template lines say. */
export interface ColumnSpec {
  readonly description: string;
  /** The values allowed; none means any. */
  readonly choices: readonly Choice[];
  readonly isOptional: boolean;
  /** The cells of its `case` lines, which are kept but mean no more than optional. */
  readonly cases: readonly Cell[];
  readonly uses: readonly TemplateUse[];
  readonly accepted: readonly Acceptance[];
  readonly constraints: readonly Constraint[];
}

/** An `accept` line: one rule's warnings are meant. */
export interface Acceptance {
  readonly rule: string;
  readonly reason: string;
  /** The one value that it is about, or `""` for any. */
  readonly value: Cell;
  /** Where its line is. */
  readonly grid: Grid;
  readonly row: number;
}

export interface Choice {
  readonly value: Value;
  /** The line that states it. */
  readonly grid: Grid;
  readonly row: number;
}

/** A table with what its template lines say. */
export interface TableSpec {
  readonly grid: Grid;
  readonly block: TableBlock;
  readonly description: string;
  readonly isOptional: boolean;
  readonly isTemplate: boolean;
  readonly accepted: readonly Acceptance[];
  readonly constraints: readonly Constraint[];
  /** Only the columns that have lines, by name. */
  readonly columns: ReadonlyMap<string, ColumnSpec>;
}

/** What holds for one table: its own lines, and the patterns that it must match. */
export interface AppliedSpecs {
  readonly own?: TableSpec;
  readonly patterns: readonly TableSpec[];
}

export const NO_COLUMN_SPEC: ColumnSpec = {
  description: "",
  choices: [],
  isOptional: false,
  cases: [],
  uses: [],
  accepted: [],
  constraints: [],
};

/** The specs that speak of a table's column, the patterns' first. A pattern's count only where the units agree. */
export function columnSpecs(
  applied: AppliedSpecs | undefined,
  { name, unit }: { name: string; unit: string },
): ColumnSpec[] {
  const agreeing = applied?.patterns.filter(({ block }) => columnNamed(block.table, name)?.unit === unit) ?? [];
  return [...agreeing, applied?.own].flatMap((spec) => spec?.columns.get(name) ?? []);
}

export function tableDescription(applied: AppliedSpecs | undefined): string {
  return [applied?.own, ...(applied?.patterns ?? [])].find((spec) => spec?.description)?.description ?? "";
}

/** What to tell someone who fills in a column. */
export function combinedColumnSpec(
  applied: AppliedSpecs | undefined,
  column: { name: string; unit: string },
): { description: string; choices: Value[] } {
  const specs = columnSpecs(applied, column);
  const [first = [], ...others] = specs
    .map(({ choices }) => new Set(choices.map(({ value }) => value)))
    .filter((values) => values.size > 0);
  return {
    description: specs.findLast(({ description }) => description)?.description ?? "",
    choices: [...first].filter((value) => others.every((values) => values.has(value))),
  };
}

export function isOptionalColumn(spec: TableSpec, name: string): boolean {
  const column = spec.columns.get(name);
  return column !== undefined && (column.isOptional || column.cases.length > 0);
}

/** The constraints on a table, or on one of its columns: its own, and those of its patterns. */
export function constraintsOn(applied: AppliedSpecs | undefined, column?: string): Constraint[] {
  return [applied?.own, ...(applied?.patterns ?? [])].flatMap(
    (spec) => (column === undefined ? spec : spec?.columns.get(column))?.constraints ?? [],
  );
}

/** The columns of a table's `key` line, if it has one. */
export function declaredKey(applied: AppliedSpecs | undefined): readonly string[] | undefined {
  return constraintsOn(applied).find((constraint) => constraint.property === "key")?.columns;
}
