import fc from "fast-check";
import { StarTableError } from "../../src/core/model/errors.js";
import { Tally } from "../laws/tally.js";

/** One fuzzer: random inputs, and a law that throws when it is broken. */
export interface Target<Input = unknown> {
  readonly name: string;
  readonly inputs: fc.Arbitrary<Input>;
  law(input: Input, tally: Tally): unknown;
  /** The plans that the law must count, so that it cannot pass on refusals alone. */
  readonly plans: readonly string[];
  /** For one whose every input takes long, how many the property tests try. */
  readonly runs?: number;
}

export const target = <Input>(
  name: string,
  inputs: fc.Arbitrary<Input>,
  law: Target<Input>["law"],
  plans: readonly string[] = [],
): Target => ({
  name,
  inputs,
  law,
  plans,
});

/** The result of some work, or undefined if it is refused with a clean error. Any other exception passes through. */
export async function unlessRefused<T>(work: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof StarTableError) return undefined;
    throw error;
  }
}

/** Each kind of plan must be made at least once in this many runs. */
const RUNS_A_PLAN = 100;

/** Throws an error that holds the seed and the smallest input found. */
export async function fuzz(
  { inputs, law, plans }: Target,
  seed: number,
  runs: number,
  onInput?: (input: unknown) => void,
) {
  const tally = new Tally(plans);
  const property = fc.asyncProperty(inputs, async (input) => {
    onInput?.(input);
    await law(input, tally);
  });
  await fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true });
  tally.requireEach(Math.floor(runs / RUNS_A_PLAN));
}
