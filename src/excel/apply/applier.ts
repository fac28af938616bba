import { invert } from "../../core/edits/invert.js";
import { standsFor } from "../../core/edits/names.js";
import { editsOf, type Edit, type Plan, type Planner } from "../../core/edits/plan.js";
import { expectedResults } from "../../core/edits/settle.js";
import { simulateInSteps } from "../../core/edits/simulate.js";
import { undoStep, type UndoStep } from "../../core/edits/undo-step.js";
import { originOf, planUndoUnlessUndone, type Origin } from "../../core/edits/undone-elsewhere.js";
import { StarTableError } from "../../core/model/errors.js";
import type { Grid } from "../../core/model/grid.js";
import { mapPairs } from "../../core/support/map-pairs.js";
import { asOneUndoStep, hasExcelUndo, inBulk } from "../context.js";
import { describeFailure, excelCode, Hindrance, isCellEditMode, NewResults } from "../errors.js";
import { findMerges, withKnownMerges } from "../find-merges.js";
import { afterBreath, breathe, Cancelled, paced, type Job } from "../job.js";
import type { LiveWorkbook, OpenWorkbook } from "../live-workbook.js";
import { readGrids, readGridsAndRaised, readOverview, type Overview, type SheetEntry } from "../read-workbook.js";
import { prepare } from "./prepare.js";
import { restore } from "./restore.js";
import { sheetFinder } from "./sheet-finder.js";
import { verify } from "./verify.js";
import { Writer } from "./writer.js";

export interface Outcome {
  readonly plan: Plan;
  /** Absent when nothing needed changing. */
  readonly step?: UndoStep & { readonly entries: readonly SheetEntry[]; readonly origin?: Origin };
}

export function describeOutcome({ plan, step }: Outcome): string {
  return [step ? `Done: ${plan.label}.` : "Nothing needed changing.", plan.note].filter(Boolean).join(" ");
}

/** Excel failed a write that was to be one step of its Undo, and everything was put back. */
class GroupRefused extends Hindrance {}

const MOST_STEPS = 100;
const UNCHECKED = "Calculation is set to Manual, so the results of other formulas were not checked.";

/**
 * The one way into the workbook. It reads afresh, plans, refuses what is unsafe, writes, reads back,
 * restores if anything is amiss, and remembers how to undo.
 */
export class Applier {
  private readonly history: NonNullable<Outcome["step"]>[] = [];

  constructor(private readonly live: LiveWorkbook) {}

  get undoLabel(): string | undefined {
    return this.history.at(-1)?.label;
  }

  /** `seen` is the workbook as the user saw it on asking. */
  async apply(planner: Planner, job: Job, seen?: OpenWorkbook): Promise<Outcome> {
    const outcome = await this.perform(planner, seen, job);
    if (outcome.step && this.history.push(outcome.step) > MOST_STEPS) this.history.shift();
    return outcome;
  }

  /** Reverses the last action and returns its label, with a remark if there was nothing left to reverse. */
  async undo(job: Job): Promise<string> {
    const step = this.history.at(-1);
    if (!step) throw new StarTableError("There is nothing to undo.");
    const nameNow = (sheet: string): string => {
      const id = step.entries.find(({ name }) => name === sheet)?.id;
      return this.live.getState().workbook?.entries.find((entry) => entry.id === id)?.name ?? `${sheet} (deleted)`;
    };
    const planner: Planner = (workbook, looks) => planUndoUnlessUndone(step, nameNow, workbook, looks);
    const outcome = await this.perform(planner, undefined, job);
    this.history.pop();
    return outcome.step ? step.label : `${step.label}. It had already been taken back in Excel, so nothing was changed`;
  }

  /** Gives up the last action, so that Undo can reach the ones before it. */
  forgetLast(): void {
    this.history.pop();
  }

  /** Excel refuses an undo group for several reasons, and with several codes (office-js #6491, #6711). */
  private async perform(planner: Planner, seen: OpenWorkbook | undefined, job: Job): Promise<Outcome> {
    try {
      return await this.attempt(planner, seen, job, hasExcelUndo());
    } catch (error) {
      if (!(error instanceof GroupRefused)) throw error;
      return this.attempt(planner, seen, job, false);
    }
  }

  private attempt(planner: Planner, seen: OpenWorkbook | undefined, job: Job, mayGroup: boolean): Promise<Outcome> {
    return this.live.inTurn(() =>
      inBulk(async (context) => {
        const workbook = await this.readAll(context, planner, job);
        const sheetNamed = sheetFinder(context, workbook.entries);
        const { plan, edits, looks } = await prepare(context, sheetNamed, { planner, workbook, seen }, job);
        if (edits.length === 0) return { plan };

        const before = {
          grids: new Map(workbook.sheets.map(({ grid }) => [grid.name, grid])),
          looks,
          dateSystem: workbook.dateSystem,
        };
        let writer = new Writer(context, sheetNamed, before);
        const writeGrouped = (group: Excel.RequestContext): Promise<void> => {
          writer = new Writer(group, sheetFinder(group, workbook.entries), before);
          return writer.write(edits, job);
        };
        let isInGroup = mayGroup && !edits.some(lacksExcelUndo);
        try {
          await breathe();
          await this.live.whileWriting(() => (isInGroup ? asOneUndoStep(writeGrouped) : writer.write(edits, job)));
          isInGroup = false;
          if (edits.some(({ kind }) => kind === "validation")) this.live.watchForPicks();
          // A removed sheet cannot be brought back, so it is too late to cancel.
          const reading = writer.sheetsInDoubt.length > 0 ? { onProgress: job.onProgress } : job;
          const after = await this.readBack(context, { plan, edits, workbook }, reading);
          // The edits know each sheet by the name it had when they were planned.
          const entries = after.entries.map((entry) => workbook.entries.find(({ id }) => id === entry.id) ?? entry);
          const grids = new Map(mapPairs(after.sheets, entries, ({ grid }, { name }) => [name, grid]));
          const inverse = await paced(invert(edits, before.grids, workbook.stored, looks));
          const step = await paced(undoStep(plan.label, edits, inverse, grids));
          const origin = hasExcelUndo() ? await paced(originOf(step, before.grids, grids)) : undefined;
          const isUnchecked =
            after.isCalculatedByHand &&
            after !== workbook &&
            (plan.newResults ?? "never") === "never" &&
            after.sheets.some(({ grid }) => grid.formulas?.size);
          const note = [plan.note, isUnchecked && UNCHECKED].filter(Boolean).join(" ");
          return { plan: { ...plan, note }, step: { ...step, entries, origin } };
        } catch (error) {
          const { isRestored, outcome } = await restore(writer, before, workbook, job);
          this.live.readAgainIfWatching();
          if (isRestored && error instanceof Cancelled) throw error;
          const message = `${describeFailure(error)} ${outcome}`;
          if (!isRestored) throw new StarTableError(message);
          if (isInGroup && excelCode(error) && !isCellEditMode(error)) throw new GroupRefused(message);
          throw error instanceof NewResults ? new NewResults(message, error.isNegotiable) : new Hindrance(message);
        }
      }),
    );
  }

  private async readAll(context: Excel.RequestContext, planner: Planner, job: Job): Promise<OpenWorkbook> {
    const overview = await readOverview(context);
    const requests = overview.entries.map((entry) => ({ entry }));
    const grids = planner.isStylingOnly
      ? this.live.withWhatIsKnown(await readGrids(context, requests, overview.dateSystem, job))
      : await readInFull(context, overview.entries, overview, job);
    return this.live.adopt(overview, grids);
  }

  /** Reads the sheets that were written and all that have formulas. Styles alone were read back as they were written. */
  private async readBack(
    context: Excel.RequestContext,
    { plan, edits, workbook }: { plan: Plan; edits: readonly Edit[]; workbook: OpenWorkbook },
    job: Job,
  ): Promise<OpenWorkbook> {
    const changing = edits.filter((edit) =>
      edit.kind === "cell" ? edit.numberFormat !== undefined : edit.kind !== "width" && edit.kind !== "validation",
    );
    if (changing.length === 0) return workbook;
    await breathe();
    const written = new Set<string>();
    for (const edit of changing) if (edit.kind !== "setting") written.add(edit.sheet);
    const overview = await readOverview(context, workbook.dateSystem);
    const known = (id: string) => workbook.sheets[workbook.entries.findIndex((entry) => entry.id === id)]?.grid;
    const entries = overview.entries.filter(({ id }) => {
      const grid = known(id);
      return !grid || written.has(grid.name) || (written.size > 0 && Boolean(grid.formulas?.size));
    });
    // Looking for merges would take the step just written off Excel's undo stack.
    const keepsMerges = hasExcelUndo() && editsOf(edits, "merge", "unmerge").length === 0;
    const grids = await readInFull(context, entries, overview, job, keepsMerges ? known : undefined);
    const foretold = await afterBreath(() => (expectedResults(plan.edits, edits) as Edit[]).concat(edits));
    const expected = await paced(
      simulateInSteps(
        workbook.sheets.map(({ grid }) => grid),
        foretold,
      ),
    );
    await paced(
      verify(
        { ...plan, edits },
        expected,
        [...grids].map(([id, grid]) => ({ ...grid, name: known(id)?.name ?? grid.name })),
        workbook.names,
      ),
    );
    const unkept = editsOf(edits, "name").find((edit) => !standsFor(overview, edit, edit.formula));
    if (unkept) throw new StarTableError(`Excel did not change the name ${unkept.name}.`);
    if (editsOf(edits, "setting").some(({ key, value }) => (overview.stored.get(key) ?? null) !== value))
      throw new StarTableError("Excel did not keep the setting.");
    return this.live.adopt(overview, grids);
  }
}

/** Excel cannot undo the deleting or hiding of a sheet, and refuses it in a group. */
function lacksExcelUndo(edit: Edit): boolean {
  return edit.kind === "removeSheet" || (edit.kind === "addSheet" && Boolean(edit.hidden));
}

/** The grids by sheet id, with their partly raised cells and their merges: those of `earlier` grids, if given. */
async function readInFull(
  context: Excel.RequestContext,
  entries: readonly SheetEntry[],
  { dateSystem }: Overview,
  job: Job,
  earlier?: (id: string) => Grid | undefined,
): Promise<Map<string, Grid>> {
  const requests = entries.map((entry) => ({ entry }));
  const grids = await readGridsAndRaised(context, requests, { dateSystem }, job);
  if (!earlier) return findMerges(context, grids, job);
  return new Map([...grids].map(([id, grid]) => [id, withKnownMerges(grid, earlier(id))]));
}
