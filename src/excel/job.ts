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

/** Does long computing in short stretches. Given a job, it can be cancelled between them. */
export async function paced<T>(work: Pausable<T>, job: Job = {}): Promise<T> {
  for (;;) {
    await breathe();
    if (job.signal?.aborted) throw new Cancelled();
    const end = performance.now() + LONGEST_STRETCH;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
  }
}
