import { inBlocks } from "../../core/edits/carry.js";
import { isSame, Looks, type SheetLooks } from "../../core/edits/looks.js";
import type { CarryEdit } from "../../core/edits/plan.js";
import { validationEdits } from "../../core/edits/settle.js";
import { keyOf, union, type Area } from "../../core/model/address.js";
import { coverCells } from "../../core/model/cover.js";
import { StarTableError } from "../../core/model/errors.js";
import { atOnce } from "../../core/support/pausable.js";
import { inBulk } from "../context.js";
import { describeFailure, excelCode } from "../errors.js";
import type { Job } from "../job.js";
import { rangeOf } from "../ranges.js";
import { listAnnotations, type Found } from "./annotations.js";
import { BYTES_A_CALL, runSteps, type Step } from "../batches.js";
import { onceNoCellIsEdited } from "./edit-mode.js";
import { LooksReader } from "./read-looks.js";
import { validationStep } from "./write-cells.js";

/** The scratch sheet stays: the cells could not be put back from it, or it could not be deleted. */
export class Stranded extends StarTableError {
  constructor(
    message: string,
    readonly scratchName: string,
  ) {
    super(message);
  }
}

/**
 * Only pasting whole cells moves a thread with its authors and dates, or a note that the API cannot see. So the cells
 * are pasted from a copy on a scratch sheet, and then given back their own contents, formats and validations.
 * `moveTo` would drag references along, and stretch each range whose corner it moves.
 * If it throws anything but `Stranded`, nothing has changed.
 */
export async function writeCarry(
  sheet: Excel.Worksheet,
  carry: CarryEdit,
  job: Job,
  onCarried: () => void,
): Promise<void> {
  const { context } = sheet;
  const areas = coverCells(carry.hops.map(({ from }) => from));
  const targets = new Map(carry.hops.map(({ from, to }) => [keyOf(from), keyOf(to)]));
  // Named beforehand, to be found again even if Excel's answer never comes.
  const name = `StarTable scratch ${Date.now().toString(36)}`;
  const scratch = (): Excel.Worksheet => context.workbook.worksheets.getItem(name);
  const run = (steps: Step[]): Promise<void> => runSteps(context, steps, {}, "Writing");
  const copies = areas.map((area) => call(() => rangeOf(scratch(), area).copyFrom(rangeOf(sheet, area), "All")));
  const paste = (to: Area, from: Area, what: "All" | "Formats" | "Formulas"): Step =>
    call(() => rangeOf(sheet, to).copyFrom(rangeOf(scratch(), from), what));
  const runAndLocate = async (steps: Step[]): Promise<number[]> => {
    let locate: (() => Promise<Found[]>) | undefined;
    await run([...steps, call(() => (locate = listAnnotations(sheet)))]);
    return ((await locate?.()) ?? []).map(({ cell }) => keyOf(cell));
  };

  let isCopied = false;
  try {
    const reader = new LooksReader(() => sheet, new Looks());
    const before = await runAndLocate([
      ...atOnce(reader.stepsFor([{ kind: "validation", sheet: carry.sheet, area: areas.reduce(union) }])),
      call(() => (context.workbook.worksheets.add(name).visibility = "Hidden")),
      ...copies,
    ]);
    await reader.finish(context, {});
    isCopied = true;
    // Copied again, so that a co-author's edit of a moment ago is not pasted over.
    const after = await runAndLocate([
      ...copies,
      ...inBlocks(carry.hops).map(({ from, to }) => paste(to, from, "All")),
      ...areas.flatMap((area) => [paste(area, area, "Formats"), paste(area, area, "Formulas")]),
      ...validationSteps(sheet, carry, reader.looks.of(carry.sheet)),
    ]);
    if (after.length !== before.length || before.some((key) => !after.includes(targets.get(key) ?? key)))
      throw new StarTableError("Excel did not move the notes and comments with their cells.");
    onCarried();
  } catch (error) {
    if (isCopied)
      await onceNoCellIsEdited(job, () => run(areas.map((area) => paste(area, area, "All")))).catch(() => {
        throw new Stranded(`${describeFailure(error)} The hidden sheet "${name}" has copies of the cells.`, name);
      });
    await removeScratch(name, job);
    throw error;
  }
  await removeScratch(name, job);
}

async function removeScratch(name: string, job: Job): Promise<void> {
  const remove = (): Promise<unknown> =>
    onceNoCellIsEdited(job, () =>
      inBulk((context) => (context.workbook.worksheets.getItem(name).delete(), context.sync())),
    ).catch((error: unknown) => {
      if (excelCode(error) !== "ItemNotFound") throw error;
    });
  await remove()
    .catch(remove)
    .catch((error: unknown) => {
      throw new Stranded(`${describeFailure(error)} The hidden sheet "${name}" can be deleted.`, name);
    });
}

function call(queue: () => unknown): Step {
  return { bytes: 3 * BYTES_A_CALL, queue: () => void queue() };
}

/** The steps that give each cell the validation that it has now. */
function validationSteps(sheet: Excel.Worksheet, carry: CarryEdit, looks: SheetLooks): Step[] {
  const changed = carry.hops
    .filter(({ from, to }) => !isSame(looks.validationAt(from), looks.validationAt(to)))
    .map(({ to }) => ({ cell: to, validation: looks.validationAt(to) }));
  return validationEdits(carry.sheet, changed).map((edit) => validationStep(() => sheet, edit));
}
