/** One line of the report. Without `isMet` it is only for comparison. */
export interface Figure {
  readonly what: string;
  readonly result: string;
  readonly target?: string;
  readonly isMet?: boolean;
}

/** The best of several runs, in milliseconds. The best is the least disturbed by whatever else the machine does. */
export async function bestTime(work: () => unknown, runs = 3): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    globalThis.gc?.();
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export const ms = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export function print({ what, result, target = "", isMet }: Figure): void {
  const verdict = isMet ? "met" : "MISSED";
  console.log(
    `${(isMet === undefined ? "" : verdict).padEnd(7)} ${what}: ${result}${target && ` (target: ${target})`}`,
  );
}

/** What a whole process took, from its start to its exit. */
export interface Cost {
  readonly time: number;
  /** The most that was resident at once, in bytes. */
  readonly memory: number;
}

const MOST_GROWTH = 12;

/** For an input and one ten times its size. */
export function printGrowth(what: string, small: Cost, large: Cost): void {
  const [time, memory] = [large.time / small.time, large.memory / small.memory];
  print({
    what,
    result: `${ms(large.time)}, ${megabytes(large.memory)}: ${times(time)} the time, ${times(memory)} the memory`,
    target: `at most ${MOST_GROWTH}×`,
    isMet: time <= MOST_GROWTH && memory <= MOST_GROWTH,
  });
}
