import { isLimit, type Constraint } from "../model/constraint.js";
import type { DateSystem } from "../model/date-time.js";
import type { Cell } from "../model/grid.js";
import type { Acceptance, ColumnSpec } from "../model/spec.js";
import type { Column, Value } from "../model/table.js";
import { lineMarker } from "../templates/lines.js";
import { cellFor } from "./table-cells.js";

/** What the lines of a column should say. */
export type ColumnSpecToWrite = Omit<ColumnSpec, "choices"> & { readonly choices: readonly Value[] };

export function specToWrite(spec: ColumnSpec): ColumnSpecToWrite {
  return { ...spec, choices: spec.choices.map(({ value }) => value) };
}

const paragraphs = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/** A table's lines by property. Each names its table, so it means the same wherever it stands. */
export function tableLines(
  name: string,
  spec: {
    description: string;
    isOptional?: boolean;
    isTemplate?: boolean;
    accepted?: readonly Acceptance[];
    constraints?: readonly Constraint[];
  },
): Record<string, Cell[][]> {
  return {
    is_template: spec.isTemplate ? [[lineMarker("table", name, "is_template")]] : [],
    is_optional: spec.isOptional ? [[lineMarker("table", name, "is_optional")]] : [],
    description: paragraphs(spec.description).map((text) => [lineMarker("table", name, ""), text]),
    accept: acceptLines(lineMarker("table", name, "accept"), spec.accepted ?? []),
    constraints: (spec.constraints ?? []).map((constraint) => [
      lineMarker("table", name, constraint.property),
      ...constraintCells(constraint),
    ]),
  };
}

export function columnLines(
  { name, type, unit }: Column,
  spec: ColumnSpecToWrite,
  dateSystem: DateSystem,
): Record<string, Cell[][]> {
  const marker = (property: string): string => lineMarker("column", name, property);
  return {
    description: paragraphs(spec.description).map((text) => [marker(""), text]),
    is_optional: spec.isOptional ? [[marker("is_optional")]] : [],
    case: spec.cases.map((cell) => [marker("case"), cell]),
    choice: spec.choices.map((value) => [marker("choice"), cellFor(value, type, dateSystem)]),
    use_template: spec.uses.map(({ template, prefix, suffix }) => [marker("use_template"), template, prefix, suffix]),
    accept: acceptLines(marker("accept"), spec.accepted),
    constraints: spec.constraints.map((constraint) => {
      if (!isLimit(constraint)) return [marker(constraint.property), ...constraintCells(constraint)];
      const stated = constraint.isUnitStated || constraint.unit !== unit ? [constraint.unit] : [];
      return [marker(constraint.property), cellFor(constraint.value, type, dateSystem), ...stated];
    }),
  };
}

function acceptLines(marker: string, accepted: readonly Acceptance[]): Cell[][] {
  return accepted.map(({ rule, reason, value }) => [marker, rule, reason, value]);
}

function constraintCells({ cells }: Constraint): Cell[] {
  return Array.from(cells, (cell) => cell ?? "");
}
