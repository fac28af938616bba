import type { Pausable } from "./pausable.js";

const ITEMS_A_STEP = 8192;

/** A stable sort that can pause: short stretches are sorted by the language, and then merged in pairs. */
export function* sortInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Pausable<T[]> {
  if (items.length <= ITEMS_A_STEP) return items.toSorted(compare);
  const middle = items.length >> 1;
  const left = yield* sortInSteps(items.slice(0, middle), compare);
  yield;
  const right = yield* sortInSteps(items.slice(middle), compare);
  const merged = left.concat(right);
  let [l, r] = [0, 0];
  // Apart from the generator, as V8 is slow to optimise one.
  const mergeUpTo = (end: number): void => {
    for (let at = l + r; at < end; at++)
      merged[at] =
        r === right.length || (l < left.length && compare(left[l]!, right[r]!) <= 0) ? left[l++]! : right[r++]!;
  };
  while (l + r < merged.length) {
    yield;
    mergeUpTo(Math.min(l + r + ITEMS_A_STEP, merged.length));
  }
  return merged;
}
