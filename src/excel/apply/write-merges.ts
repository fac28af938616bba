import type { MergeEdit } from "../../core/edits/plan.js";
import type { Area } from "../../core/model/address.js";
import { inBulk } from "../context.js";
import { rangeOf } from "../ranges.js";

export async function writeMerge(sheet: Excel.Worksheet, { kind, area, hidesContent }: MergeEdit): Promise<void> {
  if (hidesContent) return mergeOverContent(sheet, area);
  if (kind === "merge") rangeOf(sheet, area).merge();
  else rangeOf(sheet, area).unmerge();
  await sheet.context.sync();
}

/** Merging discards what is covered, but pasting the formats of a merge does not. So a scratch sheet lends one. */
export async function mergeOverContent(sheet: Excel.Worksheet, area: Area): Promise<void> {
  const scratch = sheet.context.workbook.worksheets.add().load("id");
  await sheet.context.sync();
  try {
    const [target, model] = [rangeOf(sheet, area), rangeOf(scratch, area)];
    model.copyFrom(target, "Formats");
    model.merge();
    target.copyFrom(model, "Formats");
    await sheet.context.sync();
  } finally {
    await inBulk((context) => (context.workbook.worksheets.getItem(scratch.id).delete(), context.sync()));
  }
}
