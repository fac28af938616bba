import type { Area } from "./address.js";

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
