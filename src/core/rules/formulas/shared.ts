import { calculationOf, type Calculation } from "../../calculation/calculation.js";
import { oddCellsOn } from "../../calculation/departures/odd-cells.js";
import { spellingOf } from "../../calculation/inference/unit-names.js";
import { verdictsOn } from "../../calculation/inference/verdicts.js";
import { unitFaultsOn, type UnitFault } from "../../calculation/unit-faults.js";
import { cellEdit } from "../../edits/plan.js";
import { isSameArea } from "../../edits/same-area.js";
import { positionsIn, type Area, type Position } from "../../model/address.js";
import { cellOf, UNIT } from "../../model/layout.js";
import { retype, textAt } from "../fix-kit.js";
import type { Fix, FixContext } from "../rule.js";

/** The finding behind a problem, among those of its sheet. */
export function findingAt<Finding extends { readonly area: Area }>(
  { workbook, sheet, problem }: FixContext,
  findAll: (calculation: Calculation, sheet: FixContext["sheet"]) => readonly Finding[],
): Finding | undefined {
  return findAll(calculationOf(workbook), sheet).find(({ area }) => isSameArea(area, problem.area));
}

/** Writes a formula into cells. Changing what follows from them is the point, so nobody is asked again. */
export function formulaFix(
  title: string,
  { sheet }: FixContext,
  areas: readonly Area[],
  copyTo: (cell: Position) => string,
): Fix {
  const edits = areas.flatMap((area) =>
    [...positionsIn(area)].map((cell) =>
      cellEdit(sheet.grid.name, cell, { content: { kind: "formula", formula: copyTo(cell) } }),
    ),
  );
  return { title, edits, newResults: "allowed" };
}

/** The unit that the formula gives, where that is all that is wrong and the column has no formula that is right as it is. */
export function unitGiven(calculation: Calculation, { clash, first }: UnitFault): string | undefined {
  if (clash.meeting !== "result" || first.part?.column.type !== "number") return undefined;
  const { column } = first.part;
  const hasRight = verdictsOn(calculation, first.sheet).some(
    ({ part, outcome }) => part?.column === column && outcome.status === "right",
  );
  const unit = hasRight ? undefined : spellingOf(clash.left.reading, calculation.declared);
  return unit === column.unit ? undefined : unit;
}

export function relabel(found: FixContext): Fix[] {
  const fault = findingAt(found, unitFaultsOn);
  const unit = fault && unitGiven(calculationOf(found.workbook), fault);
  const part = fault?.first.part;
  if (!unit || !part) return [];
  const cell = cellOf(part.block, part.index, UNIT);
  // A found table's unit may share its cell with the name.
  const [text, old] = [textAt(found, cell), part.column.unit];
  const at = text.lastIndexOf(old);
  const isAlone = /^[^\p{L}\d]*$/u.test(text.charAt(at - 1) + text.slice(at + old.length));
  if (part.block.found && (at < 0 || !isAlone)) return [];
  const content = part.block.found ? text.slice(0, at) + unit + text.slice(at + old.length) : unit;
  return [{ title: `Keep the numbers, and change the unit to ${unit}`, edits: retype(found, cell, content) }];
}

/** The lines of an example: a table of piles whose last column has these cells. */
export function pilesWith(unit: string, ...cells: string[]): string[] {
  return [
    "**piles",
    "all",
    "load;arm;moment",
    `kN;m;${unit}`,
    ...cells.map((cell, row) => `${100 * (row + 1)};${row + 2};${cell}`),
  ];
}

export function restoreRuling(found: FixContext): Fix[] {
  const odd = findingAt(found, oddCellsOn);
  return odd ? [formulaFix("Use the column's formula", found, [odd.area], odd.ruling.copyTo)] : [];
}

const LONGEST_SHOWN = 80;

export function shownFormula(formula: string): string {
  const line = formula.replace(/\s*[\r\n]\s*/g, " ");
  return line.length > LONGEST_SHOWN ? `${line.slice(0, LONGEST_SHOWN - 1)}…` : line;
}
