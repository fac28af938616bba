import { getOrInsert } from "../../core/support/get-or-insert.js";
import type { SheetEntry } from "../read-workbook.js";

export type SheetFinder = (name: string) => Excel.Worksheet;

/** Finds sheets by the names they had when read. It goes by their ids, so a rename in the middle of a job does no harm. */
export function sheetFinder(context: Excel.RequestContext, entries: readonly SheetEntry[]): SheetFinder {
  const found = new Map<string, Excel.Worksheet>();
  return (name) =>
    getOrInsert(found, name, () =>
      context.workbook.worksheets.getItem(entries.find((entry) => entry.name === name)?.id ?? name),
    );
}
