import type { Area } from "./address.js";

/** Error: it cannot be read. Warning: it is read, but probably not as meant. Info: style. */
export type Severity = "error" | "warning" | "info";

export interface Problem {
  /** The id of its rule. */
  readonly rule: string;
  readonly severity: Severity;
  readonly file?: string;
  /** The sheet's name; empty for a file that has no sheets. */
  readonly sheet: string;
  /** One cell, or a run of cells with the same fault. */
  readonly area: Area;
  /** What is wrong and what to do, for someone who has never read the standard. */
  readonly message: string;
  /** The name or text that a fix would need, such as that of a missing table. */
  readonly subject?: string;
  /** The reason that a template line gives for living with it. It is then an info. */
  readonly accepted?: string;
  /** How many later problems of its rule in its column it stands for, in a file that has too many to list. */
  readonly unlisted?: number;
}

export function countBySeverity(problems: readonly Problem[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const problem of problems) counts[problem.severity]++;
  return counts;
}

export function byCell(a: Problem, b: Problem): number {
  return a.area.row - b.area.row || a.area.column - b.area.column;
}

export function countUnlisted(problems: readonly Problem[]): number {
  return problems.reduce((sum, { unlisted = 0 }) => sum + unlisted, 0);
}
