import { Button, ProgressBar } from "@fluentui/react-components";
import { useCallback, useLayoutEffect, useState, type ReactElement } from "react";
import type { Pausable } from "../../core/support/pausable.js";
import { describeFailure } from "../../excel/errors.js";
import { Cancelled, eagerly, type Job } from "../../excel/job.js";
import { attempt } from "./attempt.js";
import { Callout } from "./Callout.js";
import { Hint, Line, Page, Stack } from "./layout.js";

export interface Awaiting<T> {
  readonly value?: T;
  readonly refusal?: string;
  /** To show in place of the outcome: how far the work is and Stop, or after that a way to go on. */
  readonly waiting?: ReactElement;
}

/**
 * The outcome of some work, which is done again whenever it is another function. What is overtaken is cancelled.
 * An outcome that needs no waiting is there before the page is painted.
 */
export function useAwaited<T>(work: (job: Job) => T | Promise<T>): Awaiting<T> {
  const [state, setState] = useState<Awaiting<T>>({});
  useLayoutEffect(() => {
    let controller: AbortController;
    let isLatest = true;
    const show = (next: Awaiting<T>): void => void (isLatest && setState(next));
    const onProgress = (doing: string, share: number): void =>
      show({ waiting: <Progress doing={doing} share={share} onCancel={() => controller.abort()} /> });
    const fail = (error: unknown): void =>
      show(
        error instanceof Cancelled ? { waiting: <Stopped onResume={start} /> } : { refusal: describeFailure(error) },
      );
    function start(): void {
      controller = new AbortController();
      const { value, refusal } = attempt(() => work({ signal: controller.signal, onProgress }));
      if (!(value instanceof Promise)) return show({ value, refusal });
      onProgress("Working", 0);
      value.then((result) => show({ value: result }), fail);
    }
    start();
    return () => {
      isLatest = false;
      controller.abort();
    };
  }, [work]);
  return state;
}

/** The same for computing that can pause. */
export function usePreview<T>(work: () => Pausable<T>): Awaiting<T> {
  return useAwaited(useCallback((job: Job) => eagerly(work(), job, "Working out the preview"), [work]));
}

/** Stands in for a view whose work has no outcome. */
export function Unfinished({ waiting, refusal }: Awaiting<unknown>): ReactElement {
  return <Page>{waiting ?? <Callout intent="warning">{refusal}</Callout>}</Page>;
}

function Progress({ doing, share, onCancel }: { doing: string; share: number; onCancel: () => void }): ReactElement {
  return (
    <Line>
      <Stack>
        <Hint>{doing}…</Hint>
        <ProgressBar aria-label={doing} value={share || undefined} thickness="large" />
      </Stack>
      <Button size="small" onClick={onCancel}>
        Stop
      </Button>
    </Line>
  );
}

function Stopped({ onResume }: { onResume: () => void }): ReactElement {
  return (
    <Line>
      <Hint>Stopped.</Hint>
      <Button size="small" onClick={onResume}>
        Start again
      </Button>
    </Line>
  );
}
