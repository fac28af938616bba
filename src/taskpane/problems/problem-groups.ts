import type { Problem } from "../../core/model/problem.js";
import { count } from "../../core/text/wording.js";

/** Fewer than this may well be separate slips. */
export const SMALLEST_GROUP = 3;

const QUESTIONS = new Map([
  ["a length", "do they work on a strip of unit width, such as per foot or per metre?"],
  ["an area", "do they work on a unit of area, such as per square metre?"],
  ["a time", "do they work on a unit of time, such as per hour or per year?"],
  ["an acceleration", "do they take a mass for its weight?"],
  ["a root", "are they empirical, as with the root of a strength?"],
]);

/** The same for formulas that are out by the same, which likely have one cause, and for warnings accepted for one reason. */
export function sharedCauseOf({ rule, subject, accepted }: Problem): string | undefined {
  if (accepted !== undefined) return `accepted ${accepted}`;
  return rule === "formula-dimension" ? subject : undefined;
}

export function describeGroup({ subject = "", accepted }: Problem, size: number): string {
  if (accepted !== undefined) return `${count(size, "warning")} are accepted: ${accepted}`;
  const question = QUESTIONS.get(subject) ?? "do they read the same column, and is its unit right?";
  return `${count(size, "formula")} are out by ${subject}: ${question}`;
}
