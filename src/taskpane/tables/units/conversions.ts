import type { Conversion } from "../../../core/actions/column-conversion.js";
import { POLICY_TABLE } from "../../../core/calculation/sheet-policy.js";
import { dataTables, type Sheet, type TableBlock } from "../../../core/model/blocks.js";
import type { Column } from "../../../core/model/table.js";
import { refOf, type Workbook } from "../../../core/model/workbook.js";
import { referenceUnits, type UnconvertedColumn } from "../../../core/operations/convert-sheets.js";
import { homeUnitFinder } from "../../../core/settings/home-units.js";
import { locatedTables, type Located } from "../../../core/templates/lines.js";
import { COMMON } from "../../../core/units/definitions.js";
import type { Units } from "../../../core/units/units.js";

export type Reach = "column" | "table" | "workbook";
export type Goal = "unit" | "reference" | "home";

export interface Candidate {
  readonly sheet: Sheet;
  readonly block: TableBlock;
  readonly index: number;
  readonly column: Column;
}

/** The number columns of a table, or else of the workbook, from the top down and from left to right. */
export function candidatesIn(workbook: Workbook, table?: Located): Candidate[] {
  const tables = table ? [table] : locatedTables(workbook.sheets);
  return tables
    .filter(({ block }) => !block.broken && block.table.name !== POLICY_TABLE)
    .flatMap(({ sheet, block }) =>
      block.table.columns.flatMap((column, index) => (column.type === "number" ? { sheet, block, index, column } : [])),
    );
}

export interface Wish {
  readonly goal: Goal;
  /** For the goal `unit`: the columns in this unit go to that one. */
  readonly from: string;
  readonly to: string;
  /** What the user says that ambiguous units mean. */
  readonly meanings: ReadonlyMap<string, string>;
}

/** The columns that would change, each with its conversion, and those that cannot go to a reference unit. */
export function conversionsFor(
  workbook: Workbook,
  units: Units,
  candidates: readonly Candidate[],
  { goal, from, to, meanings }: Wish,
): { conversions: (Candidate & Conversion)[]; unconverted: UnconvertedColumn[] } {
  const homeOf = homeUnitFinder(workbook.stored);
  const tables = new Map(
    candidates.map(({ sheet, block }) => [block, { table: block.table, applied: sheet.appliedSpecs?.get(block) }]),
  );
  const { targets, reasons } = referenceUnits(
    goal === "reference" ? [...tables.values()] : [],
    dataTables(workbook.sheets),
    units,
    (unit) => meanings.get(unit) ?? unit,
  );
  const wantedBy: Record<Goal, (candidate: Candidate) => string | undefined> = {
    home: ({ block, column }) => homeOf(block.table, column),
    reference: ({ column }) => targets.get(column),
    unit: ({ column }) => (column.unit === from ? to.trim() : undefined),
  };
  const unconverted = candidates.flatMap(({ block, column }) => {
    const reason = reasons.get(column);
    return reason ? { table: block.table.name, column: column.name, unit: column.unit, reason } : [];
  });
  const conversions = candidates.flatMap((candidate) => {
    const { sheet, block, index, column } = candidate;
    const meaning = meanings.get(column.unit);
    const wanted = wantedBy[goal](candidate);
    return wanted && wanted !== column.unit
      ? {
          ...candidate,
          ref: { ...refOf(sheet, block), column: column.name, index },
          unit: column.unit,
          meaning,
          to: wanted,
        }
      : [];
  });
  return { conversions, unconverted };
}

export function compatibleUnits(units: Units, unit: string): string[] {
  return [...new Set([...units.ownUnits, ...COMMON])].filter((other) => other !== unit && units.converts(unit, other));
}
