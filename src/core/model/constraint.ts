import type { Grid, Row } from "./grid.js";

export const LIMITS = ["minimum", "maximum", "exclusive_minimum", "exclusive_maximum"] as const;
export const ORDERS = ["increasing", "decreasing", "non-increasing", "non-decreasing"] as const;
export const COLUMN_CONSTRAINTS = [...LIMITS, "is_required", "is_unique", "pattern", "order", "references"] as const;
export const TABLE_CONSTRAINTS = ["key", "check"] as const;

export const LIMIT_WORDS = {
  minimum: "at least",
  maximum: "at most",
  exclusive_minimum: "more than",
  exclusive_maximum: "less than",
} as const;
export const ORDER_WORDS = {
  increasing: "increase",
  decreasing: "decrease",
  "non-increasing": "never increase",
  "non-decreasing": "never decrease",
} as const;

export type Order = (typeof ORDERS)[number];

export interface Limit {
  readonly property: (typeof LIMITS)[number];
  /** A number, or a date in its canonical form. */
  readonly value: number | string;
  /** The one that the line gives, or else that of the column that the line is about. */
  readonly unit: string;
  readonly isUnitStated: boolean;
}

export type Demand =
  | Limit
  | { readonly property: "is_required" }
  | { readonly property: "is_unique" }
  | { readonly property: "pattern"; readonly source: string }
  | { readonly property: "order"; readonly order: Order }
  | { readonly property: "references"; readonly table: string; readonly column: string }
  | { readonly property: "key"; readonly columns: readonly string[] }
  | { readonly property: "check"; readonly source: string; readonly message: string };

/** What a template line demands of a column's or a table's values. */
export type Constraint = Demand & {
  readonly grid: Grid;
  readonly row: number;
  /** The line's cells from B on. */
  readonly cells: Row;
};

export function isLimit<T extends Demand>(demand: T): demand is T & Limit {
  return "isUnitStated" in demand;
}

/** The limits that lean on their column's unit. When that changes, they get the old one written beside them. */
export function limitsWithoutUnit(constraints: readonly Constraint[] = []): (Constraint & Limit)[] {
  return constraints.filter(isLimit).filter(({ isUnitStated, value }) => !isUnitStated && typeof value === "number");
}
