import { isCellEditMode } from "../errors.js";
import type { Job } from "../job.js";

const ASK_AGAIN_IN = 400;

/** The user may have started to type in the middle of a write, and Excel then takes no request. */
export async function onceNoCellIsEdited<T>(job: Job, request: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await request();
    } catch (error) {
      if (!isCellEditMode(error)) throw error;
      job.onProgress?.("Press Enter or Esc in the sheet", 0);
      await new Promise((resolve) => setTimeout(resolve, ASK_AGAIN_IN));
    }
  }
}
