/** Long work with places, each a `yield`, at which its runner may let a page paint. It may yield the share that is done. */
export type Pausable<T = void> = Generator<number | void, T, void>;

/** A way to run pausable work. */
export type Pace = <T>(work: Pausable<T>) => T | Promise<T>;

export const ITEMS_A_PAUSE = 2048;

export function atOnce<T>(work: Pausable<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** `forEach`, holes skipped too, for very many items that are each quick. */
export function* eachOf<T>(items: ArrayLike<T>, visit: (item: T, index: number) => void): Pausable {
  for (let start = 0; start < items.length; start += ITEMS_A_PAUSE) {
    const end = Math.min(start + ITEMS_A_PAUSE, items.length);
    for (let index = start; index < end; index++) if (index in items) visit(items[index]!, index);
    yield end / items.length;
  }
}

/** A stage of longer work, whose own progress counts from one share of the whole to another. */
export function* asStage<T>(work: Pausable<T>, from: number, to: number): Pausable<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield from + (step.value ?? 0) * (to - from);
  }
}

/** `map`, for items that are each a stage of about the same length. */
export function* mapOf<T, R>(items: readonly T[], work: (item: T, index: number) => R): Pausable<R[]> {
  const results: R[] = [];
  for (const [index, item] of items.entries()) {
    results.push(work(item, index));
    yield (index + 1) / items.length;
  }
  return results;
}

/** `map`, for items whose own work can pause. */
export function* stagesOf<T, R>(items: readonly T[], work: (item: T) => Pausable<R>): Pausable<R[]> {
  const results: R[] = [];
  for (const [index, item] of items.entries()) {
    results.push(yield* asStage(work(item), index / items.length, (index + 1) / items.length));
    yield (index + 1) / items.length;
  }
  return results;
}

/** `flatMap`, with a pause after each item. */
export function* flatMapOf<T, R>(items: Iterable<T>, work: (item: T) => Pausable<R[]>): Pausable<R[]> {
  const parts: R[][] = [];
  for (const item of items) {
    parts.push(yield* work(item));
    yield;
  }
  return parts[0] && parts.length === 1 ? parts[0] : parts.flat();
}
