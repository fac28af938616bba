import { namesInCheck, withNames } from "../calculation/quantities/rename.js";
import { columnOf } from "../model/build-table.js";
import type { Constraint } from "../model/constraint.js";
import type { DateSystem } from "../model/date-time.js";
import { StarTableError } from "../model/errors.js";
import type { Grid, Cell } from "../model/grid.js";
import { NO_COLUMN_SPEC, type TableSpec } from "../model/spec.js";
import { rowCount, type Value, type Column } from "../model/table.js";
import { endsTable } from "../read/markers.js";
import { readSheet } from "../read/read-sheet.js";
import { isGiven } from "../templates/match.js";
import { readSpecs } from "../templates/read-specs.js";
import { quote } from "../text/wording.js";
import { isTableName, tableCells, UnwritableError } from "../write/table-cells.js";
import { columnLines, specToWrite, tableLines } from "../write/write-lines.js";

/** A table to be made from a pattern. What is not given is as in the pattern. */
export interface Instance {
  readonly pattern: TableSpec;
  readonly name?: string;
  readonly destinations?: string;
  readonly transposed?: boolean;
  /** Optional columns to leave out. */
  readonly without?: readonly string[];
}

/** Empty rows between a table and its template lines, to type values into. */
const ROOM_TO_TYPE = 4;

/** The new table and its template lines. The pattern's own rows come along as a start, if they are faultless. */
export function instanceLines(instance: Instance, dateSystem: DateSystem): Cell[][] {
  const { pattern, without = [] } = instance;
  const model = pattern.block.table;
  const [name, transposed] = [instance.name?.trim() ?? model.name, instance.transposed ?? model.transposed];
  const destinations = [...new Set((instance.destinations ?? model.destinations.join(" ")).trim().split(/\s+/))];
  if (pattern.block.broken)
    throw new StarTableError(`The template ${quote(model.name)} has an error in its header. Correct it first.`);
  if (!isTableName(name) || name.includes(":"))
    throw new StarTableError("Give the table a name, of letters, digits and _.");
  if (endsTable(destinations.join(" ")))
    throw new StarTableError("Give at least one destination. Use all if the table applies everywhere.");

  const columns = model.columns.filter((column) => !without.includes(column.name));
  const described = columns.flatMap((column) => {
    const spec = pattern.columns.get(column.name);
    return spec ? [columnLines(column, specToWrite(spec), dateSystem)] : [];
  });
  const notes = [
    tableLines(name, {
      description: pattern.description,
      accepted: pattern.accepted,
      constraints: tableConstraints(instance, name),
    }),
    ...described,
  ].flatMap((lines) => Object.values(lines).flat());
  const room = transposed ? 1 : ROOM_TO_TYPE;
  const gap = Array.from({ length: notes.length === 0 ? 0 : room }, (): Cell[] => []);
  const linesWith = (columns: readonly Column[]): Cell[][] => [
    ...tableCells({ name, destinations, transposed, columns }, dateSystem),
    ...gap,
    ...notes,
  ];

  try {
    const rows = linesWith(columns);
    if (rowCount(model) === 0 || isFaultless({ name, typed: true, rows })) return rows;
  } catch (error) {
    if (!(error instanceof UnwritableError)) throw error;
  }
  return linesWith(columns.map(({ name, unit }) => columnOf(name, unit, [])));
}

/** Those that name no column that is left out, with the table under its new name. */
function tableConstraints({ pattern, without = [] }: Instance, name: string): Constraint[] {
  const old = pattern.block.table.name;
  return pattern.constraints.flatMap((constraint): Constraint[] => {
    if (constraint.property === "key")
      return constraint.columns.some((column) => without.includes(column)) ? [] : [constraint];
    if (constraint.property !== "check") return [constraint];
    const names = namesInCheck(constraint.source).map((each) => each.name);
    if (without.some((column) => names.includes(column) || names.includes(`${old}.${column}`))) return [];
    const source = withNames(constraint.source, (each) =>
      each.startsWith(`${old}.`) ? [name, each.slice(old.length + 1)] : undefined,
    );
    return [{ ...constraint, cells: [source, ...constraint.cells.slice(1)] }];
  });
}

/** Whether a table's values can be read as they stand, keep to their choices, and call for no other table. */
function isFaultless(grid: Grid): boolean {
  const { sheet, faults } = readSheet(grid);
  const keepsToSpec = ({ block, columns }: TableSpec): boolean =>
    block.table.columns.every(({ name, values }) => {
      const { choices, uses } = columns.get(name) ?? NO_COLUMN_SPEC;
      const isAllowed = (value: Value): boolean =>
        uses.length === 0 && (choices.length === 0 || choices.some((choice) => choice.value === value));
      return [...values].filter(isGiven).every(isAllowed);
    });
  return faults.length === 0 && [...readSpecs([sheet]).specs.values()].every(keepsToSpec);
}
