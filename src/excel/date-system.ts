import { cellArea, type Position } from "../core/model/address.js";
import type { DateSystem } from "../core/model/date-time.js";
import type { Grid } from "../core/model/grid.js";
import { dateSystemShown } from "../core/model/shown-date.js";
import { rangeOf } from "./ranges.js";

const FIRST_OF_2000_IN_1904 = 35_064;
const MOST_SAMPLES = 10;

/**
 * Queues the question, and gives what reads the answer. No released API gives the date system, but worksheet
 * functions follow it. Office.js sends them as writes, which empties Excel's undo stack.
 */
export function askDateSystem(context: Excel.RequestContext): () => DateSystem {
  const firstOf2000 = context.workbook.functions.date(2000, 1, 1).load("value");
  return () => (firstOf2000.value === FIRST_OF_2000_IN_1904 ? 1904 : 1900);
}

/** Tells the system from how the dates in some grids, by sheet id, are shown. Undefined if they hold no date. */
export async function findDateSystem(
  context: Excel.RequestContext,
  grids: ReadonlyMap<string, Grid>,
): Promise<DateSystem | undefined> {
  const samples = [...grids]
    .flatMap(([id, grid]) => oneDateOfEachFormat(grid).map((cell) => ({ id, cell })))
    .slice(0, MOST_SAMPLES)
    .map(({ id, cell }) => rangeOf(context.workbook.worksheets.getItem(id), cellArea(cell)).load(["values", "text"]));
  if (samples.length === 0) return undefined;
  await context.sync();
  const shown = new Set(
    samples.flatMap(({ values, text }) => dateSystemShown(Number(values[0]?.[0]), text[0]?.[0] ?? "") ?? []),
  );
  if (shown.size === 1) return [...shown][0];
  const answer = askDateSystem(context);
  await context.sync();
  return answer();
}

function oneDateOfEachFormat(grid: Grid): Position[] {
  const dates = new Map<string, Position>();
  // Only a cell with a format can be a date, and this runs after each edit until one is found.
  const { formats = [] } = grid;
  for (let row = 0; row < formats.length; row++)
    formats[row]?.forEach((format, column) => {
      const cell = grid.rows[row]?.[column];
      if (format && typeof cell === "object" && cell.kind === "date" && !cell.isTime)
        dates.set(format, { row, column });
    });
  return [...dates.values()];
}
