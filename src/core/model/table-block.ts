import type { Area, Position } from "./address.js";
import type { Table } from "./table.js";

/** The rows a block takes up, counted from zero. */
export interface Span {
  readonly row: number;
  readonly rows: number;
}

export interface TableBlock extends Span {
  readonly kind: "table";
  readonly table: Table;
  /** The header has an error, so exports leave the table out. */
  readonly broken: boolean;
  /** It has no marker, and was found among ordinary cells. Such tables may share their rows. */
  readonly found?: Found;
}

/** Where a found table stands. A line is a row of the sheet, or a column if the table is transposed. */
export interface Found {
  /** From its header to its last value. */
  readonly area: Area;
  readonly firstValue: Position;
  readonly nameLine: number;
  /** The same as `nameLine` where the units have no cells of their own. */
  readonly unitLine: number;
  /** What a person should look at before relying on it, as sentences. */
  readonly doubts: readonly string[];
}
