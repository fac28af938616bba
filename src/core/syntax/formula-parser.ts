import type * as Fx from "@borgar/fx";
import { onDemand } from "../support/on-demand.js";

const parser = onDemand("The formula parser", () => import("@borgar/fx"));

/** Whoever meets a formula, in a file or a sheet, awaits this. A workbook of plain values never pays for it. */
export const loadFormulaParser: () => Promise<void> = parser.load;
export const fx: () => typeof Fx = parser.get;

/** A stretch of a formula's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  /** One of fx's `tokenTypes`. */
  readonly type: string;
  readonly text: string;
}

/** Any text has tokens, even one that is no formula. */
export function tokensOf(formula: string): Token[] {
  let end = 0;
  return fx()
    .tokenize(formula)
    .map(({ type, value }) => ({ type, text: value, start: end, end: (end += value.length) }));
}

export interface Replacement extends Span {
  readonly text: string;
}

/** Changes some stretches, which must not overlap. The rest keeps its spelling. */
export function replaceSpans(formula: string, replacements: readonly Replacement[]): string {
  let [result, done] = ["", 0];
  for (const { start, end, text } of [...replacements].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += formula.slice(done, start) + text;
    done = end;
  }
  return result + formula.slice(done);
}
