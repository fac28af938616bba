import type { Area } from "../core/model/address.js";
import { mapOf } from "../core/support/pausable.js";
import { breathe, checkpoint, paced, type Job } from "./job.js";
import { takeCells } from "./ranges.js";

/** A few calls to Excel. `queue` may return what is to be done once they are answered. */
export interface Step {
  /** About how much it adds to the request, and to the response. */
  readonly bytes: number;
  readonly answerBytes?: number;
  readonly queue: () => (() => void) | undefined;
}

/** Well under the web's 5 MB, as the sizes are estimates. */
const BYTES_A_TRIP = 3_400_000;
/** What naming a range and one of its members costs. */
export const BYTES_A_CALL = 700;
/** A step this large takes milliseconds to queue. */
const BYTES_A_BREATH = 100_000;
const BYTES_A_STEP = 800_000;

/** Runs steps in order, in as few round trips as fit. */
export async function runSteps(
  context: Excel.RequestContext,
  steps: readonly Step[],
  job: Job,
  doing: string,
): Promise<void> {
  for (let next = 0; next < steps.length;) {
    await breathe();
    checkpoint(job, doing, next / steps.length);
    const answers: ((() => void) | undefined)[] = [];
    for (let [request, response] = [0, 0]; next < steps.length; next++) {
      const { bytes, answerBytes = 0, queue } = steps[next]!;
      [request, response] = [request + bytes, response + answerBytes];
      if (answers.length > 0 && Math.max(request, response) > BYTES_A_TRIP) break;
      answers.push(queue());
      if (bytes > BYTES_A_BREATH) await breathe();
    }
    await breathe();
    await context.sync();
    await paced(mapOf(answers, (answer) => answer?.()));
  }
}

/** Cuts an area into pieces that each make a step of modest size. */
export function inPieces(area: Area, bytesACell: number): Area[] {
  const queue = [{ area }];
  const pieces: Area[] = [];
  while (queue.length > 0)
    pieces.push(...takeCells(queue, Math.ceil(BYTES_A_STEP / bytesACell)).map((piece) => piece.area));
  return pieces;
}
