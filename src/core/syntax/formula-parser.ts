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

/** Excel's limit in a file, where a formula is longer than as typed. */
const LONGEST_STORED = 16_384;
/** Excel has no number or quoted text this long. */
const ENDLESS_WORD = /[\d']{512}/;

/** On such text the time that fx takes grows with the square of the length. */
export function isBeyondExcel(formula: string): boolean {
  return formula.length > LONGEST_STORED || ENDLESS_WORD.test(formula);
}

/** Any text has tokens, even one that is no formula. */
export function tokensOf(formula: string): Token[] {
  if (isBeyondExcel(formula)) return [{ type: "unknown", text: formula, start: 0, end: formula.length }];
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
