import { planWith, type Planner } from "../core/edits/plan.js";
import type { Area } from "../core/model/address.js";
import { EditedSince } from "../core/model/errors.js";
import type { Applier } from "../excel/apply/applier.js";
import { AnnotationsAtStake, NewResults, describeFailure, isWorthRetrying } from "../excel/errors.js";
import { Cancelled, type Job } from "../excel/job.js";
import { LiveWorkbook } from "../excel/live-workbook.js";
import { Observable } from "../excel/observable.js";
import { select } from "../excel/selection.js";

export interface Offer {
  readonly label: string;
  readonly take: () => void;
}

export interface Notice {
  readonly intent: "success" | "info" | "error";
  readonly text: string;
  /** The way on from a failure. */
  readonly offer?: Offer;
}

const VIEW_NAMES = ["problems", "tables", "insert", "files", "help"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** The first release's ribbon, which may still be installed, names a view in the page's address. */
function viewInAddress(): ViewName {
  return VIEW_NAMES.find((name) => `#${name}` === location.hash) ?? "problems";
}

/** What a menu or a shortcut asks of a view. */
export type Request =
  { readonly view: "problems"; readonly step: 1 | -1 } | { readonly view: "tables"; readonly action: string };

export interface SessionState {
  readonly view: ViewName;
  /** It waits here until its view is drawn and takes it. */
  readonly request?: Request;
  /** The work under way. There is one piece at a time. */
  readonly work?: { readonly doing: string; readonly fraction?: number; readonly cancel: () => void };
  readonly notice?: Notice;
  /** What Undo would reverse. */
  readonly undoLabel?: string;
}

/** The code that writes is large, and checking needs none of it. */
const loadWriting = () => import(/* webpackPrefetch: true */ "../excel/apply/applier.js");

const retry = (again: () => Promise<unknown>): Offer => ({ label: "Try again", take: () => void again() });

const givingUp = (planner: Planner, givenUp: readonly string[]): Planner =>
  function* (workbook, looks) {
    return { ...(yield* planWith(planner, workbook, looks)), givenUp };
  };

/** What the views ask of Excel, with its progress and its outcome in words. */
export class Session extends Observable<SessionState> {
  readonly live = new LiveWorkbook();
  private applier?: Applier;

  constructor() {
    super({ view: viewInAddress() });
  }

  start(): void {
    addEventListener("hashchange", () => this.show(viewInAddress()));
    this.live.readAgain();
  }

  show(view: ViewName): void {
    this.update({ view, notice: undefined, request: undefined });
  }

  ask(request: Request): void {
    this.update({ view: request.view, notice: undefined, request });
  }

  takeRequest(): void {
    this.update({ request: undefined });
  }

  fail(error: unknown, offer?: Offer): void {
    this.tell({ intent: "error", text: describeFailure(error), offer });
  }

  tell(notice: Notice | undefined): void {
    this.update({ notice });
  }

  /** Runs work that ends in a sentence for the user. True if it went through. */
  async run(
    doing: string,
    work: (job: Job) => Promise<string | undefined>,
    offerFor?: (error: unknown) => Offer | undefined,
  ): Promise<boolean> {
    if (this.getState().work) return false;
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    this.update({ work: { doing, cancel }, notice: undefined });
    try {
      const text = await work({
        signal: controller.signal,
        onProgress: (doing, fraction) => this.update({ work: { doing, fraction, cancel } }),
      });
      if (text) this.tell({ intent: "success", text });
      return true;
    } catch (error) {
      if (error instanceof Cancelled) this.tell({ intent: "info", text: "Cancelled. Nothing was changed." });
      else
        this.fail(
          error,
          offerFor?.(error) ?? (isWorthRetrying(error) ? retry(() => this.run(doing, work, offerFor)) : undefined),
        );
      return false;
    } finally {
      this.update({ work: undefined, undoLabel: this.applier?.undoLabel });
    }
  }

  /** Carries out a plan, as one step for Undo. `instead` gives a way round a refusal, if there is one. */
  apply(planner: Planner, instead?: (refusal: unknown) => Offer | undefined): Promise<boolean> {
    const work = async (job: Job): Promise<string> => {
      // What the user saw on asking, before the wait for the code.
      const seen = this.live.getState().workbook;
      const { Applier, describeOutcome } = await loadWriting();
      const outcome = await (this.applier ??= new Applier(this.live)).apply(planner, job, seen);
      const { plan, step } = outcome;
      if (step && plan.select) await this.goTo(plan.select.sheet, plan.select.area);
      return describeOutcome(outcome);
    };
    const anyway: Planner = function* (workbook, looks) {
      return { ...(yield* planWith(planner, workbook, looks)), newResults: "allowed" };
    };
    return this.run(
      "Working",
      work,
      (error) =>
        instead?.(error) ??
        (error instanceof AnnotationsAtStake
          ? { label: "Do it anyway", take: () => void this.apply(givingUp(planner, error.places), instead) }
          : undefined) ??
        (error instanceof NewResults && error.isNegotiable
          ? { label: "Do it anyway", take: () => void this.apply(anyway) }
          : undefined),
    );
  }

  undo(): Promise<boolean> {
    const skip = (): void => {
      this.applier?.forgetLast();
      this.update({ undoLabel: this.applier?.undoLabel });
    };
    return this.run(
      "Undoing",
      async (job) => this.applier && `Undone: ${await this.applier.undo(job)}.`,
      (error) => (error instanceof EditedSince ? { label: "Keep it, and skip this step", take: skip } : undefined),
    );
  }

  async goTo(sheet: string, area: Area): Promise<void> {
    const entry = this.live.getState().workbook?.entries.find(({ name }) => name === sheet);
    if (!entry) return;
    try {
      await select({ sheetId: entry.id, area });
      this.live.noteSelection({ sheetId: entry.id, area });
    } catch (error) {
      this.fail(
        error,
        retry(() => this.goTo(sheet, area)),
      );
    }
  }
}
