import { StarTableError } from "../core/model/errors.js";
import type { Pausable } from "../core/support/pausable.js";

const LONGEST_STRETCH = 25;

/** How long work reports progress and hears that it is cancelled. */
export interface Job {
  readonly signal?: AbortSignal;
  readonly onProgress?: (doing: string, fraction: number) => void;
}

export class Cancelled extends StarTableError {
  constructor() {
    super("Cancelled.");
  }
}

/** Call between round trips. */
export function checkpoint(job: Job, doing: string, fraction: number): void {
  if (job.signal?.aborted) throw new Cancelled();
  job.onProgress?.(doing, fraction);
}

/** Lets the page paint and take clicks between two stretches of computing. A timer would be slowed in a hidden page. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => (port1.close(), resolve());
    port2.postMessage(undefined);
  });
}

/** Does one stretch of computing, after a breath. */
export async function afterBreath<T>(work: () => T): Promise<T> {
  await breathe();
  return work();
}

/** Works for one short stretch. It gives the result, or else how far the work is, if it says. */
function stretch<T>(work: Pausable<T>): { result: T } | { share: number } {
  let share = 0;
  for (const end = performance.now() + LONGEST_STRETCH; performance.now() < end;) {
    const step = work.next();
    if (step.done) return { result: step.value };
    share = step.value ?? share;
  }
  return { share };
}

/** Does long computing in short stretches, between which the job can be cancelled. Told what it is `doing`, it reports. */
export async function paced<T>(work: Pausable<T>, job: Job = {}, doing?: string): Promise<T> {
  for (let share = 0; ;) {
    await breathe();
    if (job.signal?.aborted) throw new Cancelled();
    const outcome = stretch(work);
    if ("result" in outcome) return outcome.result;
    share = Math.max(share, outcome.share);
    if (doing) job.onProgress?.(doing, share);
  }
}

/** As `paced`, but work that fits one stretch is done at once. */
export function eagerly<T>(work: Pausable<T>, job: Job, doing: string): T | Promise<T> {
  const outcome = stretch(work);
  return "result" in outcome ? outcome.result : paced(work, job, doing);
}
