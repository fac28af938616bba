import { placeName } from "../../core/calculation/sites.js";
import { flatteningRefusal } from "../../core/edits/flattening.js";
import { contains, intersection, positionOfKey } from "../../core/model/address.js";
import { tableBlocks, type Sheet } from "../../core/model/blocks.js";
import { tableArea } from "../../core/model/layout.js";
import { list } from "../../core/text/wording.js";

/** A partly raised cell among numbers is an error, and is left out. Any other in a table would go out as plain text. */
export function refuseFlatExport(sheets: readonly Sheet[]): void {
  for (const sheet of sheets) {
    const tables = tableBlocks(sheet).map(tableArea);
    const leftOut = sheet.problems.filter(({ rule }) => rule === "raised-text");
    const hit = [...(sheet.grid.partlyRaised ?? [])]
      .map(positionOfKey)
      .find(
        (cell) => tables.some((table) => contains(table, cell)) && !leftOut.some(({ area }) => contains(area, cell)),
      );
    if (hit) throw flatteningRefusal(sheet.grid, hit, "exported");
  }
}

export function mergeWarnings(sheets: readonly Sheet[]): string[] {
  const places = sheets.flatMap((sheet) => {
    const tables = tableBlocks(sheet).map(tableArea);
    return (sheet.grid.merges ?? [])
      .filter((merge) => tables.some((table) => intersection(table, merge)))
      .map((merge) => placeName(sheet.grid.name, merge));
  });
  return places.length > 0 ? [`Of the merged cells ${list(places)}, only the first gave its value.`] : [];
}
