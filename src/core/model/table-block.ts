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
}
