import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 200;
/** Finding the nearest of many names is slow, so only the first few slips get it. */
export const MOST_SUGGESTIONS = 200;

/** The candidate most like a text, letter case aside. With `onlyIfClose`, none unless it could be a slip for it. */
export function nearest(text: string, candidates: Iterable<string>, onlyIfClose = true): string | undefined {
  const fold = (whole: string): string => whole.slice(0, LONGEST_COMPARED).toLowerCase();
  let best: string | undefined;
  let least = onlyIfClose ? Math.min(Math.max(2, text.length / 3), text.length - 1) + 0.1 : Infinity;
  for (const candidate of candidates) {
    const apart = distance(fold(text), fold(candidate));
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** ` Did you mean "length"?`, or nothing. */
export function didYouMean(text: string, candidates: Iterable<string>): string {
  const near = nearest(text, candidates);
  return near === undefined ? "" : ` Did you mean "${near}"?`;
}
