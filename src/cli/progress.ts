import { atOnce, type Pace, type Pausable } from "../core/support/pausable.js";
import { terminalAt } from "./streams.js";
import { printable } from "./terminal.js";

const QUIET_SECONDS = 0.7;
const SECONDS_A_REDRAW = 0.1;
const CLEAR_LINE = "\r\u001b[K";

export interface Progress {
  readonly report: (status: string) => void;
  /** Runs work to its end, and adds how far it is to the last status. */
  readonly pace: Pace;
}

/**
 * Runs work that may take long, with one line on a terminal's standard error that says how far it is. The work blocks
 * timers, so the line changes only when it reports or pauses.
 */
export async function withProgress<T>(work: (progress: Progress) => T | Promise<T>): Promise<T> {
  const terminal = process.env.TERM === "dumb" ? undefined : terminalAt("stderr");
  if (!terminal) return work({ report: () => undefined, pace: atOnce });
  let [status, drawnAt] = ["", 0];
  const draw = (share = 0): void => {
    const seconds = process.uptime();
    if (seconds < QUIET_SECONDS || seconds < drawnAt + SECONDS_A_REDRAW) return;
    drawnAt = seconds;
    // A line that wraps cannot be cleared.
    terminal.write(
      CLEAR_LINE +
        printable(`${status}… ${share > 0 ? `${Math.floor(100 * share)}%` : ""}`).slice(
          0,
          (terminal.columns || 80) - 1,
        ),
    );
  };
  const pace = <Result>(steps: Pausable<Result>): Result => {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      draw(step.value ?? 0);
    }
  };
  try {
    return await work({ report: (text) => ((status = text), draw()), pace });
  } finally {
    if (drawnAt > 0) terminal.write(CLEAR_LINE);
  }
}
