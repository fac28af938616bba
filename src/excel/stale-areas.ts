import { cellCount, positionOfKey, type Area } from "../core/model/address.js";
import { coverCells } from "../core/model/cover.js";
import { SPILLED, type Grid } from "../core/model/grid.js";
import type { Change } from "./events.js";
import { isUnbounded } from "./ranges.js";

/** Events have been known to miss changes, so a sheet up to this size is read whole whatever they say. */
const CHEAP_TO_READ = 20_000;
const MOST_AREAS = 1000;
const MOST_CELLS = 120_000;

/**
 * The areas to read again after some changes, or undefined to read the whole sheet. `recalculated` are the only
 * formulas that can have new results, if that is known.
 */
export function staleAreas(grid: Grid, changes: readonly Change[], recalculated?: readonly Area[]): Area[] | undefined {
  if (changes.includes("anything") || isSmall(grid)) return undefined;
  const areas = changes.flatMap((change) => (typeof change === "string" ? [] : change));
  if (changes.includes("formulas")) {
    // A spill can grow into cells that we know nothing of.
    if ([...(grid.formulas?.values() ?? [])].includes(SPILLED)) return undefined;
    areas.push(...(recalculated ?? coverCells([...(grid.formulas?.keys() ?? [])].map(positionOfKey))));
  }
  const cells = areas.reduce((sum, area) => sum + cellCount(area), 0);
  return areas.length > MOST_AREAS || cells > MOST_CELLS || areas.some(isUnbounded) ? undefined : areas;
}

export function isSmall({ rows }: Grid): boolean {
  let cells = 0;
  return !rows.some((row) => (cells += row?.length ?? 0) > CHEAP_TO_READ);
}
