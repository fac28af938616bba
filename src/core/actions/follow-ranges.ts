import { movingEnds } from "../calculation/reads.js";
import type { ColumnPart } from "../calculation/resolver.js";
import { holdsTotal, type ColumnRule } from "../calculation/rows/chains.js";
import { isAlong, rowAfter, spanOf, withSpan, type RowChange, type RowSpan } from "../calculation/rows/row-change.js";
import { shiftArea } from "../edits/adjust.js";
import type { Shift } from "../edits/plan.js";
import { cellCount, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../model/address.js";
import { placeOf } from "../model/layout.js";
import { pointsInto, type Reference } from "../syntax/references.js";

/** Where a reference should point once a table's rows have come or gone. `home` is the sheet of its formula. */
export class RangeFollower {
  private readonly name: string;

  constructor(
    private readonly change: RowChange,
    private readonly shifts: readonly Shift[],
    private readonly rules: readonly (ColumnRule | undefined)[],
  ) {
    this.name = change.sheet.grid.name;
  }

  isOnTable(reference: Reference, home: string | undefined): boolean {
    const { first, last } = spanOf(this.change, reference.area);
    const isOfOneSheet = (reference.sheets?.length ?? 1) === 1;
    return (
      isOfOneSheet &&
      pointsInto(reference, home, this.name) &&
      isAlong(this.change, reference.area) &&
      first < this.change.length &&
      last >= 0
    );
  }

  adjusted(reference: Reference, home: string | undefined): Area {
    const isShifted = (reference.sheets?.length ?? 1) === 1 && pointsInto(reference, home, this.name);
    return (isShifted && shiftArea(reference.area, this.shifts)) || reference.area;
  }

  areaAfter(reference: Reference, home: string | undefined, all: readonly Reference[]): Area {
    const { area, form } = reference;
    const { length, at, amount } = this.change;
    if (!this.isOnTable(reference, home) || area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS)
      return this.adjusted(reference, home);
    const span = spanOf(this.change, area);
    const place = (to: RowSpan): Area => withSpan(this.change, area, to);
    if (form === "cell") {
      const end = span.last === 0 ? 0 : span.last + amount;
      return this.isGrandTotal(reference, home, all)
        ? place({ first: end, last: end })
        : this.adjusted(reference, home);
    }
    const has = (first: number, last: number): boolean =>
      all.some(
        (other) =>
          this.isOnTable(other, home) &&
          spanOf(this.change, other.area).first === first &&
          spanOf(this.change, other.area).last === last,
      );
    const isOffsetPair = has(0, length - 2) && has(1, length - 1) && span.last - span.first === length - 2;
    const isAcrossOneRow = length === 1 && span.first === 0 && span.last === 0 && cellCount(area) > 1;
    if (isOffsetPair || (span.first <= 0 && span.last >= length - 1 && !isAcrossOneRow))
      return place(this.spanAfter(span));
    const [first, last] = [rowAfter(this.change, span.first) ?? at, rowAfter(this.change, span.last) ?? at - 1];
    return amount < 0 && first <= last ? place({ first, last }) : this.adjusted(reference, home);
  }

  /** For a formula among the table's rows. */
  areaInRow(reference: Reference, home: string | undefined, all: readonly Reference[]): Area {
    const staysWithRow = movingEnds(reference, this.change.block.table.transposed) > 0;
    return staysWithRow ? this.adjusted(reference, home) : this.areaAfter(reference, home, all);
  }

  /** Rows that go in between a subtotal and what it sums up belong to it. */
  grownSubtotal(own: ColumnPart, reference: Reference, home: string | undefined): Area | undefined {
    const { at, amount } = this.change;
    const { first, last } = spanOf(this.change, reference.area);
    const isAbove = own.row === at && last === at - 1 && last > first && this.isOnTable(reference, home);
    return amount > 0 && isAbove && placeOf(own.block, reference.area).column === own.index
      ? withSpan(this.change, reference.area, { first, last: last + amount })
      : undefined;
  }

  /** Whether a cell is the end of a running total, and is read as that: not with more of its row, or the next. */
  isGrandTotal(reference: Reference, home: string | undefined, all: readonly Reference[]): boolean {
    const { block, length } = this.change;
    const isTotal = ({ area }: Reference): boolean =>
      holdsTotal(this.rules[placeOf(block, area).column], spanOf(this.change, area).last, length);
    const start = spanOf(this.change, reference.area).last === 0 ? length - 1 : 0;
    const singlesOutRow = (other: Reference): boolean =>
      other.form === "cell" &&
      this.isOnTable(other, home) &&
      spanOf(this.change, other.area).last !== start &&
      !isTotal(other) &&
      // In `=C6/$C$9`, the share of a row, only the fixed one is the total.
      movingEnds(other, block.table.transposed) <= movingEnds(reference, block.table.transposed);
    return length > 1 && isTotal(reference) && !all.some(singlesOutRow);
  }

  /** A span that keeps its distance from both ends of the table. */
  spanAfter({ first, last }: RowSpan): RowSpan {
    const { length, amount } = this.change;
    const isRoomMade = this.shifts.length > 0 || last < length;
    return { first, last: isRoomMade ? last + amount : Math.max(last, length + amount - 1) };
  }
}
