import { contentAt, isSameContent } from "../core/edits/content.js";
import { hiddenCells } from "../core/read/merges.js";
import { isFormula } from "../core/edits/plan.js";
import { area, positionsIn, SHEET_ROWS, type Area, type Position } from "../core/model/address.js";
import { widthAt, type Grid } from "../core/model/grid.js";
import { excelCode } from "./errors.js";
import { checkpoint, type Job } from "./job.js";
import { supports } from "./office.js";
import { rangeOf } from "./ranges.js";
import { areasOfAddress } from "./selection.js";

const TALLEST_MERGE = 200;
const COLUMNS_SEARCHED = 1024;
const MOST_RETRIES = 64;

/** A merge is only found by its top left cell, so a search starts in A1. One that its edge cuts is misreported (office-js #1590). */
export function searchedDownTo(row: number): Area {
  return area(0, 0, Math.min(row + TALLEST_MERGE, SHEET_ROWS), COLUMNS_SEARCHED);
}

/** Queues the question, and gives what reads the answer. It empties Excel's undo stack (office-js #5918). */
export function askMerges(sheet: Excel.Worksheet, searched: Area): () => Area[] {
  const merges = rangeOf(sheet, searched).getMergedAreasOrNullObject().load("address");
  return () => (merges.isNullObject ? [] : (areasOfAddress(merges.address) ?? []));
}

/** Excel cannot list more than 512 merges at once, and has no code of its own for that. */
export function mayBeTooManyMerges(error: unknown): boolean {
  return ["GeneralException", "InvalidOperation", "InvalidArgument"].includes(excelCode(error) ?? "");
}

interface Band {
  readonly id: string;
  readonly area: Area;
}

/** The grids by sheet id, with their merges where Excel can list them. Never call it in the background. */
export async function findMerges(
  context: Excel.RequestContext,
  grids: ReadonlyMap<string, Grid>,
  job: Job,
): Promise<Map<string, Grid>> {
  if (!supports("1.13")) return new Map(grids);
  const found = new Map([...grids.keys()].map((id) => [id, [] as Area[]]));
  const all = [...grids].flatMap(([id, { rows }]) =>
    rows.length > 0 ? { id, area: searchedDownTo(rows.length) } : [],
  );
  const trips: Band[][] = all.length > 0 ? [all] : [];
  let retries = 0;
  for (const bands of trips) {
    checkpoint(job, "Reading", 1);
    const answers = bands.map(({ id, area }) => ({
      id,
      read: askMerges(context.workbook.worksheets.getItem(id), area),
    }));
    try {
      await context.sync();
      for (const { id, read } of answers) found.get(id)?.push(...read());
    } catch (error) {
      if (!mayBeTooManyMerges(error)) throw error;
      if (++retries <= MOST_RETRIES)
        trips.push(...(bands.length > 1 ? bands : bands.flatMap(halves)).map((band) => [band]));
    }
  }
  return new Map([...grids].map(([id, grid]) => [id, { ...grid, merges: found.get(id) }]));
}

function halves({ id, area: whole }: Band): Band[] {
  const rows = Math.floor(whole.rows / 2);
  if (rows === 0) return [];
  return [
    { id, area: { ...whole, rows } },
    { id, area: { ...whole, row: whole.row + rows, rows: whole.rows - rows } },
  ];
}

/**
 * A new reading with the merges of the last, as far as the cells bear them out. A merge follows its rows when others
 * are put in or taken out above, and is forgotten when a cell under it changes, as that takes unmerging.
 */
export function withKnownMerges(now: Grid, before: Grid | undefined): Grid {
  if (!before?.merges?.length) return now;
  const growth = now.rows.length - before.rows.length;
  const isKept = (cell: Position, offset: number): boolean => {
    const [old, present] = [contentAt(before, cell), contentAt(now, { ...cell, row: cell.row + offset })];
    return (isFormula(old) && isFormula(present)) || isSameContent(old, present);
  };
  const merges = before.merges.flatMap((merge) => {
    if (growth === 0) {
      const covered = [...hiddenCells(before, merge), ...hiddenCells(now, merge)];
      return covered.every((cell) => isKept(cell, 0)) ? merge : [];
    }
    const width = Math.max(widthAt(before, merge.row), merge.column + merge.columns);
    const cells = [...positionsIn(area(merge.row, 0, Math.min(merge.rows, TALLEST_MERGE), width))];
    const offset = [0, growth].find((each) => merge.row + each >= 0 && cells.every((cell) => isKept(cell, each)));
    return offset === undefined ? [] : { ...merge, row: merge.row + offset };
  });
  return { ...now, merges };
}
