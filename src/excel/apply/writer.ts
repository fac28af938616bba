import { placeName } from "../../core/calculation/sites.js";
import { contentAt, isSameContent } from "../../core/edits/content.js";
import type { Looks } from "../../core/edits/looks.js";
import {
  bySheet,
  editsOf,
  isFormula,
  type CarryEdit,
  type Edit,
  type MergeEdit,
  type Shift,
} from "../../core/edits/plan.js";
import { isWholeRows, originFinder } from "../../core/edits/shifts.js";
import { gridIn } from "../../core/edits/simulate.js";
import { addressOf, area, cellCount, intersection, keyOf, positionsIn, type Area } from "../../core/model/address.js";
import type { DateSystem } from "../../core/model/date-time.js";
import { StarTableError } from "../../core/model/errors.js";
import { emptyGrid, GridDraft } from "../../core/model/grid-draft.js";
import { cellAt, formulaAt, widthOf, type Grid } from "../../core/model/grid.js";
import { flatMapOf, type Pausable } from "../../core/support/pausable.js";
import { list } from "../../core/text/wording.js";
import { BYTES_A_CALL, runSteps, type Step } from "../batches.js";
import { excelCode } from "../errors.js";
import { paced, type Job } from "../job.js";
import { loadCells, storeCells } from "../read-cells.js";
import { writeAnnotations } from "./annotations.js";
import type { SheetFinder } from "./sheet-finder.js";
import { Stranded, writeCarry } from "./write-carry.js";
import { CellWriter, validationStep, widthStep } from "./write-cells.js";
import { writeMerge } from "./write-merges.js";

/** The workbook just before a write. */
export interface Before {
  /** By sheet name. The writer corrects a cell here when it finds that someone has just changed it. */
  readonly grids: Map<string, Grid>;
  readonly looks: Looks;
  readonly dateSystem: DateSystem;
}

const MOST_WITNESSED = 40_000;

/**
 * Writes settled edits. A batch is not atomic, so it keeps count of how far it surely came.
 * It also loads each cell in the very batch that overwrites it, so that a co-author's last-moment edit is not lost.
 */
export class Writer {
  /** Sheets that may have been added or removed for good. */
  sheetsInDoubt: string[] = [];
  /** Whether the last edit sent is a shift that Excel never confirmed. */
  isLastShiftInDoubt = false;
  private readonly overtaken: string[] = [];
  private sentToSheets: Edit[] = [];
  private cellWriters: CellWriter[] = [];

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly sheetNamed: SheetFinder,
    private readonly before: Before,
  ) {}

  /** The edits that were sent. Of the last batch's, some or none may have taken effect. */
  sent(): Edit[] {
    return this.sentToSheets.concat([...new Set(this.cellWriters.flatMap(({ queued }) => queued.flat()))]);
  }

  /** `isRestoring` leaves out the watch for last-moment edits: the cells are known to differ. */
  async write(edits: readonly Edit[], job: Job, isRestoring = false): Promise<void> {
    const run = async (steps: Step[]): Promise<void> => {
      await runSteps(this.context, steps, job, isRestoring ? "Restoring" : "Writing");
      if (this.overtaken.length > 0)
        throw new StarTableError(`${list(this.overtaken)} changed while StarTable was writing.`);
    };
    const { worksheets, settings, names } = this.context.workbook;
    const call = (queue: () => unknown): Step => ({ bytes: BYTES_A_CALL, queue: () => void queue() });

    const others = edits.filter(({ kind }) => kind !== "cell");
    const added = editsOf(others, "addSheet");
    this.sentToSheets = [...added];
    try {
      await run(
        added.map(({ sheet, hidden }) =>
          call(() => (hidden ? (worksheets.add(sheet).visibility = "Hidden") : worksheets.add(sheet))),
        ),
      );
    } catch (error) {
      if (excelCode(error) === "ItemAlreadyExists") {
        // One of them is someone else's, so none may be deleted.
        this.sentToSheets = [];
        this.sheetsInDoubt = added.length > 1 ? added.map(({ sheet }) => sheet) : [];
      }
      throw error;
    }

    const carries = editsOf(others, "carry");
    await this.carry(
      carries.filter(({ isFirst }) => isFirst),
      job,
    );
    this.sentToSheets.push(...editsOf(others, "forfeit"));

    // One round trip each, so that after a failure only the last is in doubt.
    const shifts = editsOf(others, "insert", "delete");
    let tidy: Step[] = [];
    for (const [index, shift] of shifts.entries()) {
      await run([...tidy, this.shiftStep(shift, shifts.slice(0, index), isRestoring)]);
      tidy = shift.kind === "insert" && !shift.inherits ? [call(() => this.rangeOf(shift).clear("All"))] : [];
    }

    await this.writeMerges(editsOf(others, "unmerge"));
    const steps = [
      ...tidy,
      ...(await paced(this.cellSteps(edits, shifts, isRestoring))),
      ...editsOf(others, "width").map((edit) => widthStep(() => this.sheetNamed(edit.sheet), edit)),
      ...editsOf(others, "validation").map((edit) => validationStep(() => this.sheetNamed(edit.sheet), edit)),
      ...editsOf(others, "name").map(({ name, scope, formula }) =>
        call(() => ((scope === undefined ? names : this.sheetNamed(scope).names).getItem(name).formula = formula)),
      ),
      ...editsOf(others, "setting").map(({ key, value }) =>
        call(() => (value === null ? settings.add(key, "").delete() : settings.add(key, value))),
      ),
    ];
    this.sentToSheets = this.sentToSheets.concat(editsOf(others, "width", "validation", "name", "setting"));
    await run(steps);
    await this.writeMerges(editsOf(others, "merge"));
    await this.carry(
      carries.filter(({ isFirst }) => !isFirst),
      job,
    );
    for (const [sheet, own] of bySheet(editsOf(others, "annotate")))
      await writeAnnotations(this.sheetNamed(sheet), own);
    // Last, as it cannot be taken back.
    await run(
      editsOf(others, "removeSheet").map(({ sheet }) =>
        call(() => {
          this.sheetsInDoubt.push(sheet);
          this.sheetNamed(sheet).delete();
        }),
      ),
    );
  }

  private async carry(edits: readonly CarryEdit[], job: Job): Promise<void> {
    for (const edit of edits.filter(({ isIdle }) => !isIdle)) {
      try {
        await writeCarry(this.sheetNamed(edit.sheet), edit, job, () => this.sentToSheets.push(edit));
      } catch (error) {
        if (error instanceof Stranded) this.sheetsInDoubt.push(edit.sheet, error.scratchName);
        throw error;
      }
    }
  }

  private async writeMerges(edits: readonly MergeEdit[]): Promise<void> {
    for (const edit of edits) {
      this.sentToSheets.push(edit);
      await writeMerge(this.sheetNamed(edit.sheet), edit);
    }
  }

  private rangeOf({ sheet, area }: Shift): Excel.Range {
    return this.sheetNamed(sheet).getRange(
      isWholeRows(area) ? `${area.row + 1}:${area.row + area.rows}` : addressOf(area),
    );
  }

  private shiftStep(shift: Shift, earlier: readonly Shift[], isRestoring: boolean): Step {
    const queue = (): (() => void) => {
      const isRows = isWholeRows(shift.area);
      const width = widthOf(this.before.grids.get(shift.sheet) ?? emptyGrid(""));
      const lost =
        shift.kind === "delete" && !isRestoring
          ? intersection(shift.area, area(0, 0, Infinity, Math.min(width + 1, 1024)))
          : undefined;
      const answer = lost && this.witness(shift.sheet, lost, earlier);
      this.sentToSheets.push(shift);
      this.isLastShiftInDoubt = true;
      if (shift.kind === "delete") this.rangeOf(shift).delete(isRows ? "Up" : "Left");
      else this.rangeOf(shift).insert(isRows ? "Down" : "Right");
      return () => {
        this.isLastShiftInDoubt = false;
        answer?.();
      };
    };
    return { bytes: BYTES_A_CALL, queue };
  }

  private *cellSteps(edits: readonly Edit[], shifts: readonly Shift[], isRestoring: boolean): Pausable<Step[]> {
    const writers: { name: string; writer: CellWriter }[] = [];
    for (const [name, cells] of bySheet(editsOf(edits, "cell")))
      writers.push({ name, writer: yield* CellWriter.of(() => this.sheetNamed(name), cells) });
    this.cellWriters = writers.map(({ writer }) => writer);
    const contents = yield* flatMapOf(writers, ({ name, writer }) => {
      const originOf = originFinder(shifts, name);
      const isNew = !this.before.grids.has(name);
      return writer.contentSteps(
        (cell) => {
          const origin = isRestoring ? undefined : originOf(cell);
          return isNew ? "General" : origin && this.before.looks.of(name).numberFormats.get(keyOf(origin));
        },
        (area) => (isRestoring || isNew ? undefined : this.witness(name, area, shifts)),
      );
    });
    // Styles go on after values, or Excel may spread them to neighbours.
    return [...contents, ...writers.flatMap(({ writer }) => writer.styleSteps())];
  }

  private witness(name: string, area: Area, shifts: readonly Shift[]): (() => void) | undefined {
    if (cellCount(area) > MOST_WITNESSED) return undefined;
    const range = loadCells(this.sheetNamed(name), area);
    return () => {
      const draft = new GridDraft(emptyGrid(name));
      storeCells(range, { area, draft }, this.before.dateSystem);
      const [found, known, originOf] = [draft.finish(), gridIn(this.before.grids, name), originFinder(shifts, name)];
      let corrected: GridDraft | undefined;
      for (const cell of positionsIn(area)) {
        const origin = originOf(cell);
        if (!origin) continue;
        const [now, then] = [contentAt(found, cell), contentAt(known, origin)];
        if (isSameContent(now, then) || (shifts.length > 0 && isFormula(now) && isFormula(then))) continue;
        this.overtaken.push(placeName(name, origin));
        corrected ??= new GridDraft(known);
        corrected.setCell(origin, cellAt(found, cell));
        corrected.setFormula(origin, formulaAt(found, cell));
      }
      if (corrected) this.before.grids.set(name, corrected.finish());
    };
  }
}
