import type { TableColumn } from "../resolver.js";

/** An expression over quantities with its units worked out: plain arithmetic, in which each conversion is spelt out. */
export type Term =
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  | ColumnTerm
  | { readonly kind: "convert"; readonly operand: Term; readonly slope: number; readonly intercept: number }
  /** An operator, or a function by its name in the expression. */
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Term[] };

export interface ColumnTerm extends TableColumn {
  readonly kind: "column";
  /** The row at hand, the one above it, a one-row table's only one, or all of them for an aggregate. */
  readonly row: "own" | "previous" | "only" | "all";
  /** As the expression has it. */
  readonly label: string;
}

/** The columns that a term reads, from left to right. */
export function columnsIn(term: Term): ColumnTerm[] {
  if (term.kind === "column") return [term];
  if (term.kind === "convert") return columnsIn(term.operand);
  return term.kind === "call" ? term.args.flatMap(columnsIn) : [];
}

/** The value of a number or a fraction that is typed. */
export function typedValue(term: Term): number | undefined {
  if (term.kind === "constant") return Number(term.value);
  const [a, b, more] = term.kind === "call" && term.name === "/" ? term.args.map(typedValue) : [];
  return a !== undefined && b && more === undefined ? a / b : undefined;
}
