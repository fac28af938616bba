import { cellCount, contains, intersection, keyOf, union, type Area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import type { CalculatedColumn } from "../model/coverage.js";
import { cellOf } from "../model/layout.js";
import { groupBy } from "../support/group-by.js";
import { perSheet, type Calculation, type PerSheet } from "./calculation.js";
import { driftsOn } from "./departures/drifts.js";
import { oddCellsOn } from "./departures/odd-cells.js";
import type { Clash } from "./inference/inferred.js";
import { haveSameDimensions } from "./inference/reading.js";
import { verdictsOn, type Verdict } from "./inference/verdicts.js";

/** One cause: the like formulas of a column, whose units clash in the same way. */
export interface UnitFault {
  readonly area: Area;
  readonly first: Verdict;
  readonly all: readonly Verdict[];
  readonly clash: Clash;
}

/** A cell that departs or drifts has its own warning, from which a wrong unit only follows. */
export const unitFaultsOn: PerSheet<readonly UnitFault[]> = perSheet((calculation, sheet) => {
  const wrong = verdictsOn(calculation, sheet).flatMap((verdict) =>
    verdict.outcome.status === "wrong" ? { verdict, clash: verdict.outcome.clash } : [],
  );
  if (wrong.length === 0) return [];
  const departing = [...oddCellsOn(calculation, sheet), ...driftsOn(calculation, sheet)];
  const departs = ({ area }: Verdict): boolean => departing.some((each) => contains(each.area, area));
  const causes = groupBy(
    wrong.filter(({ verdict }) => !departs(verdict)),
    ({ verdict: { part, area, likeness }, clash }) =>
      part
        ? `${keyOf(cellOf(part.block, part.index, 0))} ${clash.factors[0]} ${likeness}`
        : `${area.row},${area.column}`,
  );
  const faults: UnitFault[] = [];
  for (const alike of causes.values()) {
    const [{ verdict: first, clash }] = alike;
    const all = alike.map(({ verdict }) => verdict);
    const fault = { area: all.map(({ area }) => area).reduce(union), first, all, clash };
    const above = faults.at(-1);
    if (above && continues(above, fault)) faults[faults.length - 1] = { ...above, area: union(above.area, fault.area) };
    else faults.push(fault);
  }
  return faults;
});

/** Unlike formulas next to each other that give the same wrong kind of quantity have one cause too: the column's unit. */
function continues(above: UnitFault, below: UnitFault): boolean {
  return (
    [above, below].every(({ clash }) => clash.meeting === "result" && clash.factors.length === 0) &&
    above.first.part?.column === below.first.part?.column &&
    cellCount(union(above.area, below.area)) === cellCount(above.area) + cellCount(below.area) &&
    haveSameDimensions(above.clash.left.reading, below.clash.left.reading)
  );
}

/** Each calculated number column of a sheet that has its problems, by its worst verdict. */
export function calculatedColumnsOn(calculation: Calculation, sheet: Sheet): CalculatedColumn[] {
  const inColumns = verdictsOn(calculation, sheet).filter(({ part }) => part?.column.type === "number");
  const accepted = sheet.problems.filter(
    ({ accepted, rule }) => accepted !== undefined && /^formula-(?:dimension|scale)$/.test(rule),
  );
  return [...groupBy(inColumns, ({ part }) => part?.column).values()].flatMap((verdicts): CalculatedColumn[] => {
    const worst = (status: string) => verdicts.find(({ outcome }) => outcome.status === status);
    const { part, area, outcome } = worst("wrong") ?? worst("unknown") ?? verdicts[0] ?? {};
    if (!part || !area || !outcome) return [];
    const isAccepted = outcome.status === "wrong" && accepted.some((problem) => intersection(problem.area, area));
    return [
      {
        file: sheet.grid.file,
        sheet: sheet.grid.name,
        table: part.block.table.name,
        column: part.column.name,
        area,
        status: isAccepted ? "accepted" : outcome.status,
        reason: outcome.status === "unknown" ? `It ${outcome.reason}.` : undefined,
      },
    ];
  });
}
