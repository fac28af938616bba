import type { Sheet, TableBlock } from "../model/blocks.js";
import { COLUMN_CONSTRAINTS, TABLE_CONSTRAINTS, type Constraint } from "../model/constraint.js";
import { cellText, isBlank, type Cell } from "../model/grid.js";
import type { Acceptance, Choice, TableSpec, TemplateUse } from "../model/spec.js";
import { columnNamed, type Column } from "../model/table.js";
import { isUnreadable } from "../read/read-value.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { didYouMean, MOST_SUGGESTIONS } from "../text/nearest.js";
import { quote } from "../text/wording.js";
import { lineMarker, locatedTables, PROPERTIES, resolveLines, type Located, type ResolvedLine } from "./lines.js";
import { isOn, readColumnDemand, readLineValue, readTableDemand, type DemandRead } from "./read-constraint.js";

/** Why a template line has no effect. */
export type LineFault = Pick<ResolvedLine, "sheet" | "line"> &
  (
    | { readonly kind: "no-subject"; readonly lacks: "table" | "column" }
    | { readonly kind: "bad-value"; readonly reason: string }
    | {
        readonly kind: "unknown-name";
        /** Such as `table "pile"`. */
        readonly what: string;
        readonly name: string;
        readonly candidates: () => readonly string[];
        /** The line's marker with another name in its place. */
        readonly respell: (name: string) => string;
      }
  );

export interface SpecsRead {
  readonly specs: ReadonlyMap<TableBlock, TableSpec>;
  /** The faults of the lines themselves. A faulty line is left out, and the others still count. */
  readonly faults: readonly LineFault[];
  /** Each `use_template` line with the template it names. */
  readonly uses: readonly { readonly line: ResolvedLine; readonly template: string }[];
}

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };
interface ColumnDraft {
  description: string;
  choices: Choice[];
  isOptional: boolean;
  cases: Cell[];
  uses: TemplateUse[];
  accepted: Acceptance[];
  constraints: Constraint[];
}
type TableDraft = Omit<Draft<TableSpec>, "columns" | "accepted" | "constraints"> & {
  columns: Map<string, ColumnDraft>;
  accepted: Acceptance[];
  constraints: Constraint[];
};

export function emptySpec({ sheet, block }: Located): TableDraft {
  return {
    grid: sheet.grid,
    block,
    description: "",
    isOptional: false,
    isTemplate: false,
    accepted: [],
    constraints: [],
    columns: new Map(),
  };
}

export function readSpecs(sheets: readonly Sheet[]): SpecsRead {
  const specs = new Map<TableBlock, TableDraft>();
  const faults: LineFault[] = [];
  const uses: SpecsRead["uses"][number][] = [];
  let tableNames: string[] | undefined;
  let sheetOfLastTableLine: Sheet | undefined;

  for (const resolved of resolveLines(sheets)) {
    const { sheet, line, target, identifier } = resolved;
    if (line.level === "table") sheetOfLastTableLine = sheet;
    const unknown = (
      what: string,
      name: string,
      candidates: () => readonly string[],
      respell: (near: string) => string,
    ): void => void faults.push({ sheet, line, kind: "unknown-name", what, name, candidates, respell });
    const marker = (name: string, property: string): string => lineMarker(line.level, name, property);

    if (line.level === "column" && resolved.column === undefined) {
      faults.push({ sheet, line, kind: "no-subject", lacks: "column" });
      continue;
    }
    if (!target) {
      if (line.level === "table" && identifier)
        unknown(
          `table ${quote(identifier)}`,
          identifier,
          () => (tableNames ??= locatedTables(sheets).map(({ block }) => block.table.name)),
          (near) => marker(near, resolved.property),
        );
      // Lines under an unknown table are told of once, at its own line.
      else if (line.level === "table" || sheet !== sheetOfLastTableLine)
        faults.push({ sheet, line, kind: "no-subject", lacks: "table" });
      continue;
    }
    const { table } = target.block;
    const column = resolved.column === undefined ? undefined : columnNamed(table, resolved.column);
    if (line.level === "column" && !column) {
      if (identifier && !(target.block.broken && table.columns.length === 0))
        unknown(
          `column ${quote(identifier)} in ${quote(table.name)}`,
          identifier,
          () => table.columns.map(({ name }) => name),
          (near) => marker(near, resolved.property),
        );
      continue;
    }
    const allowed: readonly string[] = PROPERTIES[column ? "column" : "table"];
    const property = resolved.property || "description";
    if (!allowed.includes(property)) {
      unknown(
        `property ${quote(property)} of a ${line.level}`,
        property,
        () => allowed,
        (near) => marker(identifier, near),
      );
      continue;
    }

    const spec = getOrInsert(specs, target.block, () => emptySpec(target));
    const blank = () => ({
      description: "",
      choices: [],
      isOptional: false,
      cases: [],
      uses: [],
      accepted: [],
      constraints: [],
    });
    const fault = column
      ? applyToColumn(getOrInsert(spec.columns, column.name, blank), property, resolved, column)
      : applyToTable(spec, property, resolved);
    if (fault) faults.push({ sheet, line, kind: "bad-value", reason: fault });
    else if (property === "use_template") uses.push({ line: resolved, template: cellText(line.cells[0]).trim() });
  }
  return { specs, faults, uses };
}

/** Each returns what is wrong with the line's value, if anything. */
function applyToTable(spec: TableDraft, property: string, resolved: ResolvedLine): string | undefined {
  const { cells } = resolved.line;
  const [cell = ""] = cells;
  if (TABLE_CONSTRAINTS.some((each) => each === property))
    return constrain(spec, resolved, readTableDemand(resolved, spec.block.table));
  if (property === "accept") return accept(spec, resolved);
  if (property === "description") return describe(spec, cell);
  return void (spec[property === "is_optional" ? "isOptional" : "isTemplate"] = isOn(cell));
}

function applyToColumn(
  spec: ColumnDraft,
  property: string,
  resolved: ResolvedLine,
  column: Column,
): string | undefined {
  const { sheet, line } = resolved;
  if (COLUMN_CONSTRAINTS.some((each) => each === property))
    return constrain(spec, resolved, readColumnDemand(resolved, column));
  const [cell = "", prefix, suffix] = line.cells;
  if (property === "description") return describe(spec, cell);
  if (property === "accept") return accept(spec, resolved);
  if (property === "is_optional") return void (spec.isOptional = isOn(cell));
  if (property === "case") return void spec.cases.push(cell);
  if (isBlank(cell))
    return `This line has no effect. Type ${property === "choice" ? "an allowed value" : "the template's name"} here.`;
  if (property === "use_template")
    return void spec.uses.push({
      template: cellText(cell).trim(),
      prefix: cellText(prefix).trim(),
      suffix: cellText(suffix).trim(),
    });

  const reading = readLineValue(resolved, column.unit || "text");
  const { value } = reading;
  if (isUnreadable(reading))
    return `${quote(cellText(cell))} cannot be a value of ${quote(column.name)}, whose unit is ${column.unit}. Correct it.`;
  if (value !== null) spec.choices.push({ value, grid: sheet.grid, row: line.row });
  return undefined;
}

function accept(spec: { accepted: Acceptance[] }, { sheet: { grid }, line }: ResolvedLine): string | undefined {
  const [rule, reason, value = ""] = line.cells;
  if (isBlank(rule))
    return "This line has no effect. Type the id of a rule here, and the reason for accepting it in the next cell.";
  if (isBlank(reason))
    return "This line has no effect without a reason. Type in the next cell why the warning is accepted.";
  return void spec.accepted.push({
    rule: cellText(rule).trim(),
    reason: cellText(reason).trim(),
    value,
    grid,
    row: line.row,
  });
}

function describe(spec: { description: string }, cell: Cell): undefined {
  const text = cellText(cell).trim();
  if (text) spec.description += spec.description ? `\n${text}` : text;
}

function constrain(
  spec: { constraints: Constraint[] },
  { sheet, line }: ResolvedLine,
  read: DemandRead,
): string | undefined {
  if (typeof read === "string") return read;
  if (read) spec.constraints.push({ ...read, grid: sheet.grid, row: line.row, cells: line.cells });
  return undefined;
}

export function unknownTemplates(uses: SpecsRead["uses"], names: ReadonlySet<string>): LineFault[] {
  const unknown = uses.filter(({ template }) => !names.has(template));
  return unknown.map(({ line: { sheet, line }, template }, index) => {
    const hint = index < MOST_SUGGESTIONS ? didYouMean(template, names) : "";
    const reason = `There is no template ${quote(template)}, so only the presence of the tables is checked.${hint || " Add it, or correct the name."}`;
    return { sheet, line, kind: "bad-value", reason };
  });
}
