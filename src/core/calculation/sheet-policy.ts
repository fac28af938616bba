import type { Position } from "../model/address.js";
import { dataBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { cellOf } from "../model/layout.js";
import { columnNamed, valueAt } from "../model/table.js";
import { UnitError, Units } from "../units/units.js";

export const POLICY_TABLE = "unit_policy";

interface PolicyCell {
  readonly sheet: Sheet;
  readonly cell: Position;
}

export interface PolicyRow extends PolicyCell {
  readonly unit: string;
  readonly reference: string;
  readonly slope: number;
  readonly intercept: number;
}

/** The units of a workbook, by its `unit_policy` tables. */
export interface Policy {
  readonly units: Units;
  /** Those in force. */
  readonly rows: PolicyRow[];
  /** The rows and tables that are left out. */
  readonly faults: (PolicyCell & { readonly reason: string })[];
}

export function readPolicy(sheets: readonly Sheet[]): Policy {
  const policy: Policy = { units: new Units(), rows: [], faults: [] };
  for (const sheet of sheets)
    for (const block of dataBlocks(sheet))
      if (block.table.name === POLICY_TABLE && !block.broken) readRows(sheet, block, policy);
  return policy;
}

/** Refuses to convert by a policy that contradicts itself. */
export function unitsOf(sheets: readonly Sheet[]): Units {
  const {
    units,
    faults: [fault],
  } = readPolicy(sheets);
  if (fault)
    throw new UnitError(`The table ${POLICY_TABLE} has an error in row ${fault.cell.row + 1}. ${fault.reason}`);
  return units;
}

function readRows(sheet: Sheet, block: TableBlock, { units, rows, faults }: Policy): void {
  const { table } = block;
  const [unit, reference, slope, intercept] = ["unit", "reference", "slope", "intercept"].map((name) =>
    columnNamed(table, name),
  );
  if (
    unit?.type !== "text" ||
    reference?.type !== "text" ||
    slope?.type !== "number" ||
    (intercept && intercept.type !== "number")
  ) {
    const reason = "A unit policy has the text columns unit and reference, and the number columns slope and intercept.";
    return void faults.push({ sheet, cell: { row: block.row, column: 0 }, reason });
  }
  slope.values.forEach((itsSlope, row) => {
    const cell = cellOf(block, table.columns.indexOf(unit), row);
    const rule = {
      unit: (unit.values[row] ?? "").trim(),
      reference: (reference.values[row] ?? "").trim(),
      slope: itsSlope,
      intercept: Number(intercept ? valueAt(intercept, row) : 0),
    };
    try {
      units.add(rule);
      rows.push({ ...rule, sheet, cell });
    } catch (error) {
      if (!(error instanceof UnitError)) throw error;
      faults.push({ sheet, cell, reason: error.message });
    }
  });
}
