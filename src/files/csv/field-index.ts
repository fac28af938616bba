import type { Area } from "../../core/model/address.js";
import type { Fields } from "../../core/model/grid.js";
import { plainNumber } from "../../core/text/plain-number.js";
import { withoutFormulaGuard } from "./formula-guard.js";

const APOSTROPHE = 39;
/** Few for a number. With shorter fields the array grows. */
const CHARACTERS_A_FIELD = 4;
const QUOTED = 1;

/** Where each field lies in a CSV text. A string for each would cost more than all the rest of a check. */
export class FieldIndex implements Fields {
  height = 0;
  /**
   * For each row, the place just before it and then where each of its fields ends. All are doubled, which leaves a bit
   * for `QUOTED`.
   */
  private marks: Int32Array;
  private count = 0;
  /** The first mark of each row, and of the row to come. */
  private firsts: Int32Array = new Int32Array(16);

  constructor(private readonly text: string) {
    this.marks = new Int32Array(Math.ceil(text.length / CHARACTERS_A_FIELD) + 2);
  }

  startRow(start: number): void {
    this.endField(start - 1, false);
  }

  endField(end: number, isQuoted: boolean): void {
    if (this.count === this.marks.length) this.marks = doubled(this.marks);
    this.marks[this.count++] = 2 * end + (isQuoted ? QUOTED : 0);
  }

  endRow(): void {
    if (++this.height === this.firsts.length) this.firsts = doubled(this.firsts);
    this.firsts[this.height] = this.count;
  }

  widthAt(row: number): number {
    return row >= 0 && row < this.height ? this.firsts[row + 1]! - this.firsts[row]! - 1 : 0;
  }

  textAt(row: number, column: number): string {
    if (column < 0 || column >= this.widthAt(row)) return "";
    const before = this.firsts[row]! + column;
    const start = (this.marks[before]! >> 1) + 1;
    const end = this.marks[before + 1]! >> 1;
    if (start === end) return "";
    if (this.marks[before + 1]! & QUOTED)
      return withoutFormulaGuard(this.text.slice(start + 1, end - 1).replaceAll('""', '"'));
    const text = this.text.slice(start, end);
    return this.text.charCodeAt(start) === APOSTROPHE ? withoutFormulaGuard(text) : text;
  }

  numbersIn({ row: top, column: left, rows, columns }: Area): Float64Array {
    const { text, marks, firsts } = this;
    const numbers = new Float64Array(rows * columns).fill(NaN);
    for (let down = 0; down < rows; down++) {
      const filled = Math.min(columns, this.widthAt(top + down) - left);
      for (let across = 0; across < filled; across++) {
        const before = firsts[top + down]! + left + across;
        const quotes = marks[before + 1]! & QUOTED;
        const start = (marks[before]! >> 1) + 1;
        numbers[down * columns + across] = plainNumber(text, start + quotes, (marks[before + 1]! >> 1) - quotes);
      }
    }
    return numbers;
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
