import type { Sheet } from "../../model/blocks.js";
import { onDemand } from "../../support/on-demand.js";
import { ExpressionError } from "../../syntax/expression.js";

const re2 = onDemand("The pattern matcher", () => import("re2js"));

export const loadPatternMatcher: () => Promise<void> = re2.load;

/** Whoever is about to check some sheets awaits this. */
export async function loadPatternMatcherFor(sheets: readonly Sheet[]): Promise<void> {
  if (
    sheets.some(({ blocks }) => blocks.some((block) => block.kind === "template" && block.subject.endsWith("pattern")))
  )
    await re2.load();
}

const LONGEST_PATTERN = 500;
const LARGEST_PROGRAM = 2000;

/** Tests a whole text in linear time, so that no pattern can hang. Throws an `ExpressionError` for a faulty one. */
export function matcherOf(source: string): (text: string) => boolean {
  const { RE2JS, RE2JSException } = re2.get();
  try {
    const pattern = source.length <= LONGEST_PATTERN ? RE2JS.compile(source) : undefined;
    if (!pattern || pattern.programSize() > LARGEST_PROGRAM)
      throw new ExpressionError("It is too long, or repeats too much.");
    return (text) => pattern.matches(text);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    throw new ExpressionError(`It is no regular expression: ${error.message.replace("error parsing regexp: ", "")}.`);
  }
}
