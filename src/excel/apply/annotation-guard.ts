import { inBlocks } from "../../core/edits/carry.js";
import { editsOf, type CarryEdit, type Edit, type Hop, type Plan } from "../../core/edits/plan.js";
import { gridOf } from "../../core/edits/settle.js";
import { shifted } from "../../core/edits/shifts.js";
import { placeName } from "../../core/calculation/sites.js";
import { intersection, keyOf, type Position } from "../../core/model/address.js";
import { boundsOf } from "../../core/model/cover.js";
import { EditedSince } from "../../core/model/errors.js";
import { formulaAt, SPILLED } from "../../core/model/grid.js";
import type { Workbook } from "../../core/model/workbook.js";
import { list } from "../../core/text/wording.js";
import { AnnotationsAtStake } from "../errors.js";
import { breathe } from "../job.js";
import { rangeOf } from "../ranges.js";
import { listAnnotations, seesNotes, type Found } from "./annotations.js";
import { BYTES_A_CALL, type Step } from "../batches.js";
import type { SheetFinder } from "./sheet-finder.js";

const MOST_PASTES = 2000;
const UNSEEN = "If these cells had notes, those stayed where they were: this Excel does not show them to add-ins.";
let hasToldOfUnseen = false;

/** Sees to it that a plan's moves and deletes lose no note or threaded comment without the user's word. */
export class AnnotationGuard {
  private mayLeaveUnseen = false;
  private readonly listed = new Map<string, () => Promise<Found[]>>();

  constructor(
    private readonly sheetNamed: SheetFinder,
    private readonly plan: Plan,
    private readonly workbook: Workbook,
    private readonly carries: readonly CarryEdit[],
    private readonly isUndo: boolean,
  ) {}

  /** The first questions. They can share a round trip with others. */
  steps(): Step[] {
    const atStake = [...this.carries, ...editsOf(this.plan.edits, "delete", "removeSheet")];
    return [...new Set(atStake.map(({ sheet }) => sheet))].map((name) => ({
      bytes: 2 * BYTES_A_CALL,
      queue: () => void this.listed.set(name, listAnnotations(this.sheetNamed(name))),
    }));
  }

  /** Gives the edits that look after the annotations, in place of the plan's own carries. */
  async finish(): Promise<Edit[]> {
    const edits: Edit[] = [];
    const deleted: string[] = [];
    const left: string[] = [];
    for (const [sheet, locate] of this.listed) {
      const found = await locate();
      const name = ({ kind, cell }: Found): string => `the ${kind} in ${placeName(sheet, cell)}`;
      const shifts = editsOf(this.plan.edits, "insert", "delete").filter((shift) => shift.sheet === sheet);
      const carry = this.carries.find((each) => each.sheet === sheet);
      const targets = new Map(found.length > 0 ? carry?.hops.map(({ from, to }) => [keyOf(from), to]) : []);
      const targetOf = (cell: Position): Position | undefined => {
        const start = carry?.isFirst ? cell : shifted(cell, shifts);
        return start && targets.get(keyOf(start));
      };
      const moving = found.filter(({ cell }) => targetOf(cell));
      const isBlind = !seesNotes(this.sheetNamed(sheet));
      const isNeeded = carry !== undefined && (isBlind || moving.length > 0);
      const isCarried = isNeeded && (await this.canCarry(carry));
      this.mayLeaveUnseen ||= isBlind && isNeeded && !isCarried;
      if (!isCarried) left.push(...moving.map(name));
      if (carry && (isCarried || !isNeeded)) edits.push({ ...carry, isIdle: !isCarried });

      const isRemoved = editsOf(this.plan.edits, "removeSheet").some((edit) => edit.sheet === sheet);
      const doomed = found.filter(
        ({ cell }) => isRemoved || !shifted((isCarried && carry.isFirst && targetOf(cell)) || cell, shifts),
      );
      deleted.push(...doomed.map(name));
      const asked = doomed.map(({ cell, ask }) => ({ cell, read: ask() }));
      if (asked.length > 0) await this.sheetNamed(sheet).context.sync();
      for (const { cell, read } of asked) edits.push({ kind: "forfeit", sheet, cell, annotation: read() });
    }
    this.refuse(deleted, left);
    return edits;
  }

  /** What to tell the user of notes that could be neither seen nor carried. Once is enough. */
  takeCaveat(): string | undefined {
    if (hasToldOfUnseen || this.isUndo || !this.mayLeaveUnseen) return undefined;
    hasToldOfUnseen = true;
    return UNSEEN;
  }

  /** It takes a scratch sheet, and pasting would harm conditional formats, merges, spills and raised text. */
  private async canCarry({ sheet, hops }: CarryEdit): Promise<boolean> {
    await breathe();
    const box = boundsOf(hops.map(({ from }) => from));
    const grid = gridOf(this.workbook, sheet);
    const isDelicate = ({ from }: Hop): boolean =>
      Boolean(grid.partlyRaised?.has(keyOf(from))) || formulaAt(grid, from) === SPILLED;
    if (
      grid.merges?.some((merge) => intersection(merge, box)) ||
      hops.some(isDelicate) ||
      goManyWays(hops) ||
      inBlocks(hops).length > MOST_PASTES
    )
      return false;
    const worksheet = this.sheetNamed(sheet);
    const formats = rangeOf(worksheet, box).conditionalFormats.getCount();
    const structure = worksheet.context.workbook.protection.load("protected");
    await worksheet.context.sync();
    return formats.value === 0 && !structure.protected;
  }

  private refuse(deleted: readonly string[], left: readonly string[]): void {
    const places = [...deleted, ...left];
    if (places.every((place) => this.plan.givenUp?.includes(place))) return;
    const harm = [
      deleted.length > 0 && `delete ${list(deleted)}`,
      left.length > 0 && `leave ${list(left)} behind, beside other values`,
    ]
      .filter(Boolean)
      .join(", and ");
    if (this.isUndo)
      throw new EditedSince(`Cannot undo "${this.plan.label}": that would ${harm}. Move or delete that first.`);
    const comfort = deleted.length > 0 ? " Undo would write the text again, under your name and today's date." : "";
    throw new AnnotationsAtStake(`This would ${harm}, so nothing was changed.${comfort}`, places);
  }
}

/** Each way takes a paste of its own. This tells a long sort at its first rows. */
function goManyWays(hops: readonly Hop[]): boolean {
  const ways = new Set<string>();
  return hops.some(({ from, to }) => ways.add(`${to.row - from.row} ${to.column - from.column}`).size > MOST_PASTES);
}
