import { keyOf, positionOfKey, type Area, type Position } from "../core/model/address.js";
import { boundsOf } from "../core/model/cover.js";
import { cellAt, cellText, formulaAt, type Grid } from "../core/model/grid.js";
import { mayHideRaised } from "../core/model/raised-text.js";
import { ITEMS_A_PAUSE, type Pausable } from "../core/support/pausable.js";
import { BYTES_A_CALL, runSteps, type Step } from "./batches.js";
import { paced, type Job } from "./job.js";
import { rangeOf } from "./ranges.js";

/** Where to look on one sheet. */
export interface Search {
  readonly id: string;
  readonly grid: Grid;
  readonly areas: readonly Area[];
}

/** A million cells are narrowed to one in five rounds. */
const PARTS = 16;

/**
 * The grids by sheet id, with their partly raised cells marked. Values do not show them, but a range's font reads
 * null if its text is mixed, so such a range is cut until single cells are left. All of this is plain reading:
 * `getCellProperties` could tell which part is raised, but it empties Excel's undo stack.
 */
export async function findRaised(
  context: Excel.RequestContext,
  searches: readonly Search[],
  job: Job,
): Promise<Map<string, Grid>> {
  const grids = new Map<string, Grid>();
  const steps: Step[] = [];
  for (const { id, grid, areas } of searches) {
    const partlyRaised = new Set(grid.partlyRaised);
    grids.set(id, { ...grid, partlyRaised });
    const ask = (cells: readonly Position[]): Step => ({
      bytes: 2 * BYTES_A_CALL,
      queue: () => {
        const range = rangeOf(context.workbook.worksheets.getItem(id), boundsOf(cells));
        const font = range.format.font.load(["superscript", "subscript"]);
        return () => {
          const isLowered = font.subscript === null;
          const suspects =
            font.superscript === null ? cells : cells.filter((cell) => isLowered && !isSymbol(grid, cell));
          if (cells.length > 1) steps.push(...inParts(suspects).map(ask));
          else for (const cell of suspects) partlyRaised.add(keyOf(cell));
        };
      },
    });
    const candidates = await paced(candidatesIn(grid, areas), job);
    if (candidates.length > 0) steps.push(ask(candidates));
  }
  while (steps.length > 0) await runSteps(context, steps.splice(0), job, "Reading");
  return grids;
}

/** A new reading with the marks of the last, where the text is still the same. */
export function withKnownRaised(now: Grid, before: Grid | undefined): Grid {
  if (!before?.partlyRaised) return now;
  const kept = [...before.partlyRaised].map(positionOfKey).filter((cell) => cellAt(now, cell) === cellAt(before, cell));
  return { ...now, partlyRaised: new Set(kept.map(keyOf)) };
}

/** By columns, so that a part seldom spans cells that are no candidates. A formula's result has one font throughout. */
function* candidatesIn(grid: Grid, areas: readonly Area[]): Pausable<Position[]> {
  const byColumn: Position[][] = [];
  for (const { row: top, column: left, rows, columns } of areas.toSorted((a, b) => a.row - b.row))
    for (let row = top; row < Math.min(top + rows, grid.rows.length); row++) {
      const line = grid.rows[row] ?? [];
      for (let column = left; column < Math.min(left + columns, line.length); column++) {
        const cell = line[column];
        if (typeof cell === "string" && mayHideRaised(cell) && !formulaAt(grid, { row, column }))
          (byColumn[column] ??= []).push({ row, column });
      }
      if (row % ITEMS_A_PAUSE === 0) yield;
    }
  return byColumn.flat();
}

/** The index of a symbol, as in D₅₀, means the same when it is not lowered. */
function isSymbol(grid: Grid, cell: Position): boolean {
  return /^\s*\p{L}/u.test(cellText(cellAt(grid, cell)));
}

function inParts(cells: readonly Position[]): Position[][] {
  const size = Math.ceil(cells.length / PARTS);
  const parts: Position[][] = [];
  for (let start = 0; start < cells.length; start += size) parts.push(cells.slice(start, start + size));
  return parts;
}
