import { placeName } from "../calculation/sites.js";
import { StarTableError } from "../model/errors.js";
import { editsOf, type Edit } from "./plan.js";

// Excel takes a drop-down's items with commas between them, but may give them with the region's list separator,
// which it does not tell us (office-js #2128).

const isReference = (source: string): boolean => source.startsWith("=");

/** A source as Excel gave it, in the form that Excel takes. */
export function withCommas(source: string): string {
  return isReference(source) || source.includes(",") ? source : source.replaceAll(";", ",");
}

/** Whether a source that was read back has the items that were written. Excel may respell an item or a reference. */
export function isSplitAsWritten(written: string, found: string): boolean {
  if (isReference(written)) return isReference(found);
  const items = written.split(",");
  if (withCommas(found).split(",").length === items.length) return true;
  // Windows lets any character be the list separator.
  const separator = found.charAt(written.indexOf(","));
  return !written.includes(separator) && found === items.join(separator);
}

/** "0,5;1,5" has two items in one region and three in another, so it cannot be written again as it was. */
export function refuseUnclearLists(edits: readonly Edit[]): void {
  for (const { sheet, area, validation } of editsOf(edits, "validation")) {
    const source = validation?.rule.list?.source ?? "";
    if (!isReference(source) && source.includes(",") && source.includes(";"))
      throw new StarTableError(
        `The drop-down for ${placeName(sheet, area)} has both commas and semicolons in its list (${source}), and Excel would split it otherwise. Take its items from cells, or make this change by hand.`,
      );
  }
}
