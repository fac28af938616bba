import { StarTableError } from "../model/errors.js";
import { rowCount, valueAt, type Column, type Table } from "../model/table.js";
import { valueText } from "../templates/match.js";
import { requireColumn } from "./columns.js";
import { hashRows, identityOf } from "./hash.js";

export function keyColumns(table: Table, keys: readonly string[]): Column[] {
  if (keys.length === 0) throw new StarTableError("Name at least one key column.");
  return [...new Set(keys)].map((name) => requireColumn(table, name));
}

/** Finds rows by their key, in which letter case counts. A `Map` of a million keys is several times slower. */
export class KeyIndex {
  /** For each row, the first row with its key, and the next one or -1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** An open hash table of pairs: a hash, and its first row plus one. */
  private readonly slots: Int32Array;

  constructor(private readonly columns: readonly Column[]) {
    const length = rowCount({ columns });
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * length + 4)));
    this.first = new Int32Array(length);
    this.next = new Int32Array(length).fill(-1);
    const last = new Int32Array(length);
    hashRows(columns, length).forEach((hash, row) => {
      const slot = this.slotOf(hash, columns, row);
      this.slots[slot] = hash;
      const first = (this.first[row] = (this.slots[slot + 1] ||= row + 1) - 1);
      if (first !== row) this.next[last[first]!] = row;
      last[first] = row;
    });
  }

  /** For each row of another table's key columns, the first row here with its key, or -1. */
  lookUp(others: readonly Column[]): Int32Array {
    return hashRows(others, rowCount({ columns: others })).map(
      (hash, row) => this.slots[this.slotOf(hash, others, row) + 1]! - 1,
    );
  }

  /** The rows of the key that starts at this row. */
  rowsFrom(first: number): number[] {
    const rows: number[] = [];
    for (let row = first; row >= 0; row = this.next[row]!) rows.push(row);
    return rows;
  }

  /** The first row of each key, in order. */
  firstRows(): Int32Array {
    return this.first.filter((first, row) => first === row);
  }

  private slotOf(hash: number, others: readonly Column[], row: number): number {
    const { slots, columns } = this;
    for (let slot = (2 * hash) & (slots.length - 1); ; slot = (slot + 2) & (slots.length - 1)) {
      const held = slots[slot + 1]! - 1;
      if (
        held < 0 ||
        (slots[slot] === hash &&
          columns.every((column, index) => identityOf(column, held) === identityOf(others[index]!, row)))
      )
        return slot;
    }
  }
}

export function describeKey(table: Table, keys: readonly string[], row: number): string {
  return keyColumns(table, keys)
    .map((column) => `${column.name} ${valueText(valueAt(column, row))}`)
    .join(", ");
}
