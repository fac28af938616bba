import { reported } from "../core/document/problems.js";
import { DataError } from "../core/model/errors.js";
import type { Problem } from "../core/model/problem.js";
import { count } from "../core/text/wording.js";

const ERRORS_NAMED = 5;

export function refuseErrors(errors: readonly Problem[]): void {
  if (errors.length === 0) return;
  const problems = errors.map(reported);
  const lines = problems
    .slice(0, ERRORS_NAMED)
    .map(({ file, sheet, cell, message }) => `${[file, sheet, cell].filter(Boolean).join(", ")}: ${message}`);
  throw new DataError([`The data has ${count(errors.length, "error")}.`, ...lines].join("\n"), { problems });
}
