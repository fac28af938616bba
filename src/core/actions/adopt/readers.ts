import { runsDown, type Run } from "../../calculation/runs.js";
import type { Site } from "../../calculation/sites.js";
import { intersection, union, type Area } from "../../model/address.js";
import type { Sheet } from "../../model/blocks.js";
import type { Grid } from "../../model/grid.js";
import type { Workbook } from "../../model/workbook.js";
import { getOrInsert } from "../../support/get-or-insert.js";
import { mapOf, type Pausable } from "../../support/pausable.js";
import { copiedReference, pointsInto, referencesIn, type Reference } from "../../syntax/references.js";

export interface Reader {
  readonly site: Site;
  readonly area: Area;
}

/** Finds a formula or a name that reads some of these cells, through a range that passes the test. */
export type FindReader = (cells: Area, test: (read: Area) => boolean) => Reader | undefined;

/** One reference of a run of formulas, and all that its copies read. */
interface Sweep {
  readonly home: string;
  readonly run: Run;
  readonly reference: Reference;
  readonly swept: Area;
}

const knownSweeps = new WeakMap<Grid, readonly Sweep[]>();

/** By sheet, a search among what reads it. A filled-down formula is parsed once. */
export function* readersIn({ sheets, names }: Workbook): Pausable<(sheet: Sheet) => FindReader> {
  const sweeps = (yield* mapOf(sheets, ({ grid }) => getOrInsert(knownSweeps, grid, sweepsOf))).flat();
  const named = names.flatMap((site) => referencesIn(site.formula).map((reference) => ({ site, reference })));
  return ({ grid }) => {
    const ownSweeps = sweeps.filter(({ reference, home }) => pointsInto(reference, home, grid.name));
    const ownNames = named.flatMap(({ site, reference }) =>
      pointsInto(reference, undefined, grid.name) ? { site, area: reference.area } : [],
    );
    return (cells, test) => {
      const passes = (read: Area): boolean => intersection(read, cells) !== undefined && test(read);
      const name = ownNames.find(({ area }) => passes(area));
      if (name) return name;
      for (const sweep of ownSweeps) {
        const reader = intersection(sweep.swept, cells) && firstIn(sweep, passes);
        if (reader) return reader;
      }
      return undefined;
    };
  };
}

function sweepsOf(grid: Grid): Sweep[] {
  return runsDown(grid).flatMap((run) =>
    referencesIn(run.formula).map((reference) => {
      const swept = union(reference.area, copiedReference(reference, run.area.rows - 1, 0).area);
      return { home: grid.name, run, reference, swept };
    }),
  );
}

function firstIn({ home, run, reference }: Sweep, passes: (read: Area) => boolean): Reader | undefined {
  for (let down = 0; down < run.area.rows; down++) {
    const { area } = copiedReference(reference, down, 0);
    if (!passes(area)) continue;
    const cell = { row: run.area.row + down, column: run.area.column };
    return { site: { sheet: home, cell, formula: run.copyTo(cell) }, area };
  }
  return undefined;
}
