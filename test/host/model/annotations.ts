import { area, contains, type Area } from "../../../src/core/model/address.js";
import { shiftArea, type Shift } from "./shift.js";

export interface Post {
  readonly author: string;
  readonly text: string;
}

/** A cell has a note or a thread, never both. A note is a single post, which this Office.js cannot see. */
export interface Annotation {
  readonly kind: "note" | "thread";
  readonly posts: readonly Post[];
  readonly isResolved?: boolean;
}

export interface PlacedAnnotation {
  readonly id: string;
  cell: Area;
  annotation: Annotation;
}

/** One sheet's notes and threaded comments. Each belongs to its cell, and moves or goes with it. */
export class Annotations {
  all: PlacedAnnotation[] = [];

  within(place: Area): PlacedAnnotation[] {
    return this.all.filter(({ cell }) => contains(place, cell));
  }

  add({ row, column }: Pick<Area, "row" | "column">, annotation: Annotation): PlacedAnnotation {
    const placed = { id: crypto.randomUUID(), cell: area(row, column), annotation };
    this.all.push(placed);
    return placed;
  }

  clear(place: Area): void {
    this.all = this.all.filter(({ cell }) => !contains(place, cell));
  }

  shift(shift: Shift): void {
    this.all = this.all.filter((placed) => {
      const moved = shiftArea(placed.cell, shift);
      if (moved) placed.cell = moved;
      return moved;
    });
  }
}
