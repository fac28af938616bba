import { between, cellArea, type Position, type Area } from "./address.js";
import type { Grid } from "./grid.js";

/** Something found at a cell or a run of cells, before it is put into words. */
export interface Finding<Details> {
  readonly area: Area;
  /** Of a run, those of its first cell. */
  readonly details: Details;
  readonly isRun?: boolean;
  /** How many later ones of its kind in its column it stands for. */
  readonly unlisted?: number;
}

/** A problem takes several times the memory of its cell, so past this many a file's are counted instead of listed. */
export const MOST_PROBLEMS = 200_000;

/** A live sheet has room for every problem, since a fix may have to change all the cells that share a fault. */
export function roomIn(grid: Grid): number {
  return grid.file === undefined ? Infinity : MOST_PROBLEMS;
}

interface Run<Details> {
  readonly kind: string;
  readonly first: Position;
  last: Position;
  /** Absent when the run is only counted. */
  readonly details?: Details;
}

/** Collects findings, and folds neighbouring cells with the same kind of finding into one. */
export class Findings<Details> {
  private readonly found: Finding<Details>[] = [];
  private run?: Run<Details>;
  /** Once the room is used up: the column's first finding of each kind, by its index, and how many followed it. */
  private readonly overflow = new Map<string, { index: number; unlisted: number }>();

  constructor(private readonly room: number) {}

  add(place: Position | Area, details: Details): void {
    this.found.push({ area: "rows" in place ? place : cellArea(place), details });
  }

  /** Adds a cell to the run it continues, or starts one. Only a run's first cell is asked for its details. */
  addToRun(cell: Position, detailsOf: () => Details, kind = ""): void {
    const { run } = this;
    if (run?.kind === kind && continues(run.first, run.last, cell)) {
      run.last = cell;
      return;
    }
    this.closeRun();
    const overflow = this.overflow.get(kind);
    if (overflow) overflow.unlisted++;
    this.run = { kind, first: cell, last: cell, details: overflow ? undefined : detailsOf() };
  }

  /** Call between columns, so that a run never spans two. */
  endRun(): void {
    this.closeRun();
    if (this.overflow.size === 0) return;
    for (const { index, unlisted } of this.overflow.values()) {
      const first = this.found[index];
      if (first && unlisted > 0) this.found[index] = { ...first, unlisted };
    }
    this.overflow.clear();
  }

  finish(): Finding<Details>[] {
    this.endRun();
    return this.found;
  }

  private closeRun(): void {
    const { run } = this;
    this.run = undefined;
    if (run?.details === undefined) return;
    const { kind, first, last, details } = run;
    if (this.found.length >= this.room) this.overflow.set(kind, { index: this.found.length, unlisted: 0 });
    this.found.push({ area: between(first, last), details, isRun: first !== last });
  }
}

function continues(first: Position, last: Position, next: Position): boolean {
  return (
    (next.column === first.column && next.column === last.column && next.row === last.row + 1) ||
    (next.row === first.row && next.row === last.row && next.column === last.column + 1)
  );
}
