import { placeName } from "../../core/calculation/sites.js";
import { differences } from "../../core/edits/compare.js";
import { invert } from "../../core/edits/invert.js";
import { bySheet, editsOf, type Edit } from "../../core/edits/plan.js";
import { simulate } from "../../core/edits/simulate.js";
import { keyOf } from "../../core/model/address.js";
import { coverCells } from "../../core/model/cover.js";
import type { Grid } from "../../core/model/grid.js";
import { list } from "../../core/text/wording.js";
import { inBulk } from "../context.js";
import { paced, type Job } from "../job.js";
import type { OpenWorkbook } from "../live-workbook.js";
import { readGrids, readOverview, type Overview } from "../read-workbook.js";
import { onceNoCellIsEdited } from "./edit-mode.js";
import { sheetFinder } from "./sheet-finder.js";
import { Writer, type Before } from "./writer.js";

/** Takes back what a writer sent. Returns a sentence that says how that went. */
export async function restore(
  writer: Writer,
  before: Before,
  workbook: OpenWorkbook,
  job: Job,
): Promise<{ isRestored: boolean; outcome: string }> {
  const sent = writer.sent();
  let affected: string[];
  try {
    const { entries } = await onceNoCellIsEdited(job, () => inBulk(readOverview));
    job.onProgress?.("Restoring", 0);
    affected = await inBulk((context) =>
      takeBack(context, { sent, isLastShiftInDoubt: writer.isLastShiftInDoubt }, entries, before, workbook),
    );
  } catch {
    affected = placesOf(sent);
  }
  affected.push(...writer.sheetsInDoubt.map((sheet) => `sheet "${sheet}"`));
  if (affected.length === 0) return { isRestored: true, outcome: "Everything was put back as it was." };
  return {
    isRestored: false,
    outcome: `It could not all be put back. Check ${list(affected, "and", 12)}, or close the workbook without saving.`,
  };
}

async function takeBack(
  context: Excel.RequestContext,
  writer: { sent: readonly Edit[]; isLastShiftInDoubt: boolean },
  entries: Overview["entries"],
  before: Before,
  workbook: OpenWorkbook,
): Promise<string[]> {
  // A sheet may have been renamed or deleted meanwhile, and one that we asked for may never have been added.
  const alive = workbook.entries.filter(({ id }) => entries.some((entry) => entry.id === id));
  const added = entries.filter(
    ({ id, name }) => !workbook.entries.some((entry) => entry.id === id) && !before.grids.has(name),
  );
  let sent = writer.sent.filter(
    (edit) => edit.kind === "setting" || [...alive, ...added].some(({ name }) => name === edit.sheet),
  );
  const touched = bySheet(editsOf(sent, "cell", "insert", "delete", "merge", "unmerge"));
  const read = async (): Promise<Grid[]> => {
    const requests = alive.filter(({ name }) => touched.has(name)).map((entry) => ({ entry }));
    return [...(await readGrids(context, requests, before.dateSystem, {})).values()];
  };
  const wrongCells = (edits: readonly Edit[], found: Grid[]) =>
    differences(simulate([...before.grids.values()], edits), found, []).filter(({ kind }) => kind === "content");

  if (writer.isLastShiftInDoubt && sent.at(-1) === writer.sent.at(-1)) {
    const found = await read();
    // A shift that moves no content was most likely the action that failed.
    if (wrongCells(sent.slice(0, -1), found).length <= wrongCells(sent, found).length) sent = sent.slice(0, -1);
  }
  await new Writer(context, sheetFinder(context, alive), before).write(
    await paced(invert(sent, before.grids, workbook.stored, before.looks)),
    {},
    true,
  );

  // Where nothing moved, a difference outside our own cells is a co-author's.
  const hasShifted = editsOf(sent, "insert", "delete").length > 0;
  const ours = new Set(editsOf(sent, "cell").map((edit) => `${edit.sheet}!${keyOf(edit)}`));
  return wrongCells([], await read())
    .filter((cell) => hasShifted || ours.has(`${cell.sheet}!${keyOf(cell)}`))
    .map((cell) => placeName(cell.sheet, cell));
}

function placesOf(edits: readonly Edit[]): string[] {
  const cells = [...bySheet(editsOf(edits, "cell"))].flatMap(([sheet, own]) =>
    coverCells(own).map((area) => placeName(sheet, area)),
  );
  const others = edits.flatMap((edit) => {
    if (edit.kind === "cell") return [];
    if (edit.kind === "setting") return "StarTable's settings";
    if (edit.kind === "name") return `the name ${edit.name}`;
    if (edit.kind === "width") return `the column widths of "${edit.sheet}"`;
    return "area" in edit ? placeName(edit.sheet, edit.area) : `sheet "${edit.sheet}"`;
  });
  return [...new Set([...cells, ...others])];
}
