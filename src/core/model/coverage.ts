import type { Area } from "./address.js";

/** A calculated column as programs get it, from the library and from `startable check --format json`. */
export interface ReportedColumn extends Omit<CalculatedColumn, "file" | "area"> {
  readonly file: string;
  /** The first cells that have this status, such as `D5:D40`. */
  readonly cell: string;
}

/** A column with formulas or expressions, and whether they give its unit. */
export interface CalculatedColumn {
  readonly file?: string;
  readonly sheet: string;
  readonly table: string;
  readonly column: string;
  /** The first cells that have this status. */
  readonly area: Area;
  /** `accepted` is wrong, for a reason that stands in the sheet. */
  readonly status: "right" | "wrong" | "accepted" | "unknown";
  /** Why it is unknown, as a sentence. */
  readonly reason?: string;
}
