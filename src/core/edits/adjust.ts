import { between, intersection, lastCell, SHEET_ROWS, type Area } from "../model/address.js";
import { pointsInto, redirect } from "../syntax/references.js";
import type { Shift } from "./plan.js";
import { isWholeRows, shifted, sweptArea } from "./shifts.js";

/** Where shifts take a range; undefined if they delete one of its edges or move only some of its rows. */
export function shiftArea(range: Area, shifts: readonly Shift[]): Area | undefined {
  let area = range;
  for (const shift of shifts) {
    const spansAll = isWholeRows(shift.area) ? area.rows === SHEET_ROWS : isWholeRows(area);
    const moved = intersection(area, sweptArea(shift));
    if (spansAll || !moved) continue;
    const [first, last] = [shifted(area, [shift]), shifted(lastCell(area), [shift])];
    if (!first || !last || (!isWholeRows(shift.area) && moved.rows !== area.rows)) return undefined;
    area = between(first, last);
  }
  return area;
}

/** A formula on sheet `home` as Excel adjusts it to some shifts. What they would break is left as it is. */
export function adjustedFormula(formula: string, home: string | undefined, shifts: readonly Shift[]): string {
  return redirect(formula, (reference) => {
    const own = shifts.filter(
      ({ sheet }) => (reference.sheets?.length ?? 1) === 1 && pointsInto(reference, home, sheet),
    );
    return shiftArea(reference.area, own) ?? reference.area;
  });
}
