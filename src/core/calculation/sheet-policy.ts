import { dataBlocks, tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { cellOf, UNIT } from "../model/layout.js";
import type { Problem } from "../model/problem.js";
import { rowCount, valueAt } from "../model/table.js";
import { problemAt } from "../rules/report.js";
import { list, quote } from "../text/wording.js";
import { nearMisses } from "../units/near-miss.js";
import { UnitError, Units } from "../units/units.js";

export const POLICY_TABLE = "unit_policy";

/** The units of a workbook, by its `unit_policy` tables. A row that is at fault is left out. */
export function readPolicy(sheets: readonly Sheet[]): { units: Units; problems: Problem[] } {
  const units = new Units();
  const problems = sheets.flatMap((sheet) =>
    dataBlocks(sheet).flatMap((block) =>
      block.table.name === POLICY_TABLE && !block.broken ? readRows(sheet, block, units) : [],
    ),
  );
  return { units, problems };
}

/** Refuses to convert by a policy that contradicts itself. */
export function unitsOf(sheets: readonly Sheet[]): Units {
  const { units, problems } = readPolicy(sheets);
  const fault = problems.find(({ severity }) => severity === "error");
  if (fault)
    throw new UnitError(`The table ${POLICY_TABLE} has an error in row ${fault.area.row + 1}. ${fault.message}`);
  return units;
}

function readRows({ grid }: Sheet, block: TableBlock, units: Units): Problem[] {
  const { table } = block;
  const [unit, reference, slope, intercept] = ["unit", "reference", "slope", "intercept"].map((name) =>
    table.columns.find((column) => column.name === name),
  );
  if (
    unit?.type !== "text" ||
    reference?.type !== "text" ||
    slope?.type !== "number" ||
    (intercept && intercept.type !== "number")
  )
    return [
      problemAt(
        grid,
        "unit-policy",
        { row: block.row, column: 0 },
        "A unit policy has the text columns unit and reference, and the number columns slope and intercept.",
      ),
    ];

  const builtIn = new Units();
  return Array.from({ length: rowCount(table) }, (_, row): Problem[] => {
    const cell = cellOf(block, table.columns.indexOf(unit), row);
    const rule = {
      unit: (unit.values[row] ?? "").trim(),
      reference: (reference.values[row] ?? "").trim(),
      slope: slope.values[row]!,
      intercept: Number(intercept ? valueAt(intercept, row) : 0),
    };
    try {
      units.add(rule);
    } catch (error) {
      if (!(error instanceof UnitError)) throw error;
      return [problemAt(grid, "unit-policy", cell, error.message)];
    }
    const usual = builtIn.converts(rule.unit, rule.reference) ? builtIn.conversion(rule.unit, rule.reference) : rule;
    // A factor may well be rounded.
    const differs = (a: number, b: number): boolean => Math.abs(a - b) > 1e-3 * Math.abs(b);
    const message = `${quote(rule.unit)} usually has the slope ${usual.slope} and the intercept ${usual.intercept} against ${quote(rule.reference)}. This row wins, so check it.`;
    return differs(rule.slope, usual.slope) || differs(rule.intercept, usual.intercept)
      ? [problemAt(grid, "unit-redefined", cell, message)]
      : [];
  }).flat();
}

/** The policy's faults, and units that are a known one but for their letter case. */
export function checkUnits(sheets: readonly Sheet[]): Problem[] {
  const { units, problems } = readPolicy(sheets);
  const misses = new Map<string, string[]>();
  for (const sheet of sheets)
    for (const block of tableBlocks(sheet))
      block.table.columns.forEach(({ unit, type }, index) => {
        if (type !== "number") return;
        if (!misses.has(unit)) misses.set(unit, units.knows(unit) ? [] : nearMisses(unit));
        const near = misses.get(unit)!;
        const message = (): string =>
          `${quote(unit)} is valid, but will not convert. Did you mean ${list(near, "or")}?`;
        if (near.length > 0)
          problems.push(problemAt(sheet.grid, "unit-spelling", cellOf(block, index, UNIT), message()));
      });
  return problems;
}
