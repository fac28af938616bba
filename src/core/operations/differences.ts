import { addressOf } from "../model/address.js";
import type { Change, Spot } from "./compare.js";
import { areaOfSpot, describeChange, spotOf } from "./describe-change.js";

/** One side of a difference. `file`, `sheet` and `cell` are there for a table that was read from a file. */
export interface DifferenceSide {
  /** The value with its unit, or what else was there, in words. */
  readonly text: string;
  readonly file?: string;
  readonly sheet?: string;
  readonly cell?: string;
}

/** A change as programs get it, from the library and from `startable diff --format json`. */
export interface Difference {
  readonly kind: Change["kind"];
  readonly change: "added" | "removed" | "changed";
  readonly table: string;
  readonly column?: string;
  readonly old?: DifferenceSide;
  readonly new?: DifferenceSide;
}

export function differenceOf(found: Change): Difference {
  const { kind } = found;
  const { change, table, before, after } = describeChange(found);
  const side = (spot: Spot | undefined, text = ""): DifferenceSide | undefined => {
    const area = spot?.table.origin?.file === undefined ? undefined : areaOfSpot(kind, spot);
    return (
      spot &&
      (area
        ? { text, file: spot.table.origin?.file, sheet: spot.table.origin?.sheet, cell: addressOf(area) }
        : { text })
    );
  };
  const spot = spotOf(found);
  return {
    kind,
    change,
    table,
    column: spot.table.columns[spot.column ?? -1]?.name,
    old: side(found.before, before),
    new: side(found.after, after),
  };
}
