import { POLICY_TABLE } from "../calculation/sheet-policy.js";
import { dataTables, tableBlocks, type Sheet } from "../model/blocks.js";
import { limitsWithoutUnit } from "../model/constraint.js";
import { mapBlocks } from "../model/map-blocks.js";
import { columnSpecs, type AppliedSpecs, type TableSpec } from "../model/spec.js";
import { columnNamed, type Column, type Table } from "../model/table.js";
import { mapPairs } from "../support/map-pairs.js";
import { quote } from "../text/wording.js";
import { UnitError, type Units } from "../units/units.js";
import { aboutColumn, columnConversion, conversionFor } from "./convert-table.js";
import { unknownNameFinder, withChanges, type Change, type Changes } from "./follow-expressions.js";

/** A table with what its template lines and patterns say. */
export interface Guided {
  readonly table: Table;
  readonly applied?: AppliedSpecs;
}

/** The units to convert to. */
export interface UnitWish {
  /** A column's unit, where one is asked for. If it cannot have that, nothing is converted. */
  readonly unitOf?: (column: Column) => string | undefined;
  /** The other columns go to their reference units, as far as they can. */
  readonly toReference?: boolean;
}

/** A column that did not go to a reference unit. */
export interface UnconvertedColumn {
  readonly table: string;
  readonly column: string;
  readonly unit: string;
  /** Why, and what to do about it. */
  readonly reason: string;
}

export const LINKS_TABLES =
  "Its values name tables through a use_template line, and converting would break those links.";

export function linksTables(applied: AppliedSpecs | undefined, column: Column): boolean {
  return columnSpecs(applied, column).some(({ uses }) => uses.length > 0);
}

/** Each column's reference unit, or why it must stay as it is. `meaningOf` settles ambiguous units. */
export function referenceUnits(
  tables: readonly Guided[],
  sources: readonly Table[],
  units: Units,
  meaningOf: (unit: string) => string = (unit) => unit,
): { targets: Map<Column, string>; reasons: Map<Column, string> } {
  const [targets, reasons] = [new Map<Column, string>(), new Map<Column, string>()];
  const unknownName = unknownNameFinder(sources);
  for (const { table, applied } of tables)
    for (const [index, column] of table.columns.entries()) {
      if (column.type !== "number") continue;
      const from = meaningOf(column.unit);
      try {
        const to = units.referenceOf(from);
        // An unknown unit is its own reference. Converting it to anything says what is wrong with it.
        if (!units.knows(from)) units.conversion(from, "-");
        const linear = conversionFor(column, from, to, units);
        if (!linear.isIdentity) {
          const obstacle = linksTables(applied, column) ? LINKS_TABLES : unknownName(table, index);
          if (obstacle) throw new UnitError(obstacle);
        }
        if (to !== column.unit) targets.set(column, to);
      } catch (error) {
        if (!(error instanceof UnitError)) throw error;
        reasons.set(column, error.message);
      }
    }
  keepPatternsAlike(tables, targets, reasons);
  return { targets, reasons };
}

/** A column and its pattern's stay together, or the table would no longer match. */
function keepPatternsAlike(
  tables: readonly Guided[],
  targets: Map<Column, string>,
  reasons: Map<Column, string>,
): void {
  const byPlace = new Map(tables.map(({ table }) => [table.origin, table]));
  const pairs = tables.flatMap(({ table, applied }) =>
    (applied?.patterns ?? []).flatMap(({ block }) =>
      table.columns.flatMap((column) => {
        const model = columnNamed(byPlace.get(block.table.origin) ?? block.table, column.name);
        return model?.unit === column.unit ? { both: [column, model], pattern: block.table.name } : [];
      }),
    ),
  );
  for (let known = 0; known < reasons.size;) {
    known = reasons.size;
    for (const { both, pattern } of pairs)
      for (const column of both.some((each) => reasons.has(each)) ? both : [])
        if (targets.delete(column))
          reasons.set(column, `It shares the template ${quote(pattern)} with a column that is left alone.`);
  }
}

/** Converts tables, and their expressions and choices with them. `sources` hold the parameters. */
export function convertGuided(
  tables: readonly Guided[],
  { unitOf, toReference }: UnitWish,
  sources: readonly Table[],
  units: Units,
  isFixed: (table: Table) => boolean = () => false,
): { converted: Guided[]; unconverted: UnconvertedColumn[] } {
  const open = tables.filter(({ table }) => !isFixed(table));
  const { targets, reasons } = referenceUnits(toReference ? open : [], sources, units);
  const unknownName = unknownNameFinder(sources);
  const changes = new Map<Column, Change>();
  const unconverted: UnconvertedColumn[] = [];
  for (const { table, applied } of open)
    for (const [index, column] of table.columns.entries()) {
      const [to, reason] = [unitOf?.(column) ?? targets.get(column), reasons.get(column)];
      if (to === undefined && reason)
        unconverted.push({ table: table.name, column: column.name, unit: column.unit, reason });
      if (to === undefined || to === column.unit) continue;
      const conversion = columnConversion(table, index, to, units);
      if (!conversion.linear.isIdentity) refuseFor(table, column, applied, unknownName(table, index));
      changes.set(column, { ...conversion, from: column.unit, to });
    }
  const changed = withChanges(
    tables.map(({ table }) => table),
    changes,
    sources,
    units,
  );
  const converted = mapPairs(tables, changed, ({ table, applied }, successor) => ({
    table: successor,
    applied: applied && {
      own: applied.own && convertedSpec(applied.own, table, changes),
      patterns: applied.patterns.map((pattern) => convertedSpec(pattern, table, changes)),
    },
  }));
  return { converted, unconverted };
}

/** Refuses to change the values of a column that links tables, or that has another obstacle. */
export function refuseFor(
  table: Table,
  column: Column,
  applied: AppliedSpecs | undefined,
  obstacle: string | undefined,
): void {
  aboutColumn(table, column, () => {
    if (linksTables(applied, column)) throw new UnitError(`${LINKS_TABLES} Leave this column out.`);
    if (obstacle) throw new UnitError(obstacle);
  });
}

/** What a spec says of a table, in the table's new units. */
function convertedSpec(spec: TableSpec, table: Table, changes: Changes): TableSpec {
  const columns = new Map(spec.columns);
  const models = spec.block.table.columns.map((model) => {
    const [column, lines] = [columnNamed(table, model.name), columns.get(model.name)];
    const change = column?.unit === model.unit ? changes.get(column) : undefined;
    if (!change) return model;
    const choices = lines?.choices.map((choice) => ({ ...choice, value: change.linear.apply(Number(choice.value)) }));
    if (lines && choices) columns.set(model.name, { ...lines, choices });
    return { ...model, unit: change.to };
  });
  return { ...spec, columns, block: { ...spec.block, table: { ...spec.block.table, columns: models } } };
}

/** Converts every table but the policy. `around` are the sheets that hold the parameters, if not these. */
export function convertDocument(
  sheets: readonly Sheet[],
  wish: UnitWish,
  units: Units,
  around: readonly Sheet[] = sheets,
): { sheets: Sheet[]; unconverted: UnconvertedColumn[] } {
  const tables = sheets.flatMap((sheet) =>
    tableBlocks(sheet).flatMap((block) => (block.broken ? [] : { ...block, applied: sheet.appliedSpecs?.get(block) })),
  );
  const isPolicy = ({ name }: Table): boolean => name === POLICY_TABLE;
  const { converted, unconverted } = convertGuided(tables, wish, dataTables(around), units, isPolicy);
  const pairs = mapPairs(tables, converted, (before, after) => ({ before, after }));
  const successors = new Map(pairs.map(({ before, after }) => [before.table, after]));
  const appliedSpecs = new Map(converted.map(({ table, applied }) => [table, applied]));

  const lineKey = ({ file, name }: Sheet["grid"], row: number): string => `${file}\n${name}\n${row}`;
  const choices = new Map<string, number>();
  for (const { before, after } of pairs)
    for (const [name, lines] of after.applied?.own?.columns ?? [])
      for (const { grid, row, value } of lines === before.applied?.own?.columns.get(name) ? [] : lines.choices)
        choices.set(lineKey(grid, row), Number(value));

  const limitUnits = new Map<string, string>();
  for (const { before, after } of pairs)
    for (const { name, unit } of after.table.columns)
      for (const limit of limitsWithoutUnit(before.applied?.own?.columns.get(name)?.constraints))
        if (limit.unit !== unit) limitUnits.set(lineKey(limit.grid, limit.row), limit.unit);

  const convertSheet = (sheet: Sheet): Sheet => {
    const changed = mapBlocks(sheet, (block) => {
      if (block.kind === "table") return { ...block, table: successors.get(block.table)?.table ?? block.table };
      const limitUnit = limitUnits.get(lineKey(sheet.grid, block.row));
      if (block.kind === "template" && limitUnit !== undefined)
        return { ...block, cells: [block.cells[0], limitUnit, ...block.cells.slice(2)] };
      const choice = choices.get(lineKey(sheet.grid, block.row));
      return block.kind === "template" && choice !== undefined && block.rows > 0
        ? { ...block, cells: [choice, ...block.cells.slice(1)] }
        : block;
    });
    const entries = [...(changed.appliedSpecs ?? [])].map(
      ([block, old]) => [block, appliedSpecs.get(block.table) ?? old] as const,
    );
    return { ...changed, appliedSpecs: new Map(entries) };
  };
  return { sheets: sheets.map(convertSheet), unconverted };
}
