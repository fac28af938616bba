import { addressOf } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import type { Problem } from "../model/problem.js";
import type { ReportedProblem } from "../model/reported-problem.js";
import { findRule } from "../rules/all.js";

export function problemsIn(sheets: readonly Sheet[]): Problem[] {
  return sheets.flatMap(({ problems }) => problems);
}

export function errorsIn(sheets: readonly Sheet[]): Problem[] {
  return problemsIn(sheets).filter(({ severity }) => severity === "error");
}

export function reported({ file = "", sheet, area, severity, rule, message }: Problem): ReportedProblem {
  return { file, sheet, cell: addressOf(area), severity, rule, message };
}

/** Of these rules, those to ignore when data is handed on: an error that leaves something unread is still told. */
export function safeToIgnore(rules: readonly string[]): string[] {
  return rules.filter((rule) => {
    const { severity, losesNothing } = findRule(rule) ?? {};
    return severity !== "error" || losesNothing;
  });
}
