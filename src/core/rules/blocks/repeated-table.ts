import { dataBlocks, type Sheet } from "../../model/blocks.js";
import { quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";

export const repeatedTable: Rule = {
  id: "repeated-table",
  severity: "info",
  title: "Table name used twice",
  why: "Names may repeat, but a program that asks for this name and destination gets several tables.",
  example: ["**piles", "all", "depth", "m", "12", "", "**piles", "all", "depth", "m", "14"],
  checkWorkbook({ sheets }, reportOn) {
    const firstSeen = new Map<string, { sheet: Sheet; row: number }>();
    for (const sheet of sheets)
      for (const { table, row } of dataBlocks(sheet)) {
        const keys = table.name ? table.destinations.map((destination) => `${destination} ${table.name}`) : [];
        const earlier = keys.map((key) => firstSeen.get(key)).find(Boolean);
        for (const key of keys) if (!firstSeen.has(key)) firstSeen.set(key, { sheet, row });
        if (!earlier) continue;
        const { name, file } = earlier.sheet.grid;
        const place = `row ${earlier.row + 1}${earlier.sheet === sheet ? "" : ` of ${quote(name || (file ?? ""))}`}`;
        const message = `Table ${quote(table.name)} with the same destination is also in ${place}. Rename one if they differ.`;
        reportOn(sheet).add({ row, column: 0 }, message);
      }
  },
};
