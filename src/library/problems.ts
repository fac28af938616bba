import { addressOf } from "../core/model/address.js";
import type { Sheet } from "../core/model/blocks.js";
import { DataError } from "../core/model/errors.js";
import { findRule } from "../core/rules/all.js";
import { count } from "../core/text/wording.js";

/** The same as in the report of `startable check --format json`. */
export interface Problem {
  readonly file: string;
  /** Empty for a file that has no sheets. */
  readonly sheet: string;
  /** `B7`, or a range such as `B7:B40`. */
  readonly cell: string;
  readonly severity: "error" | "warning" | "info";
  readonly rule: string;
  readonly message: string;
}

const ERRORS_NAMED = 5;

/** Whether a rule is an error that leaves a value, a table or a file unread. */
export function costsValues(rule: string): boolean {
  const { severity, losesNothing } = findRule(rule) ?? {};
  return severity === "error" && !losesNothing;
}

export function problemsOf(sheets: readonly Sheet[]): Problem[] {
  return sheets.flatMap(({ problems }) =>
    problems.map(({ file = "", sheet, area, severity, rule, message }) => ({
      file,
      sheet,
      cell: addressOf(area),
      severity,
      rule,
      message,
    })),
  );
}

export function refuseErrors(problems: readonly Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === "error");
  const lines = errors
    .slice(0, ERRORS_NAMED)
    .map(({ file, sheet, cell, message }) => `${[file, sheet, cell].filter(Boolean).join(", ")}: ${message}`);
  if (errors.length > 0) throw new DataError([`The data has ${count(errors.length, "error")}.`, ...lines].join("\n"));
}
