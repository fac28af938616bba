import { cellAt } from "../../model/grid.js";
import { headerText } from "../../read/read-header.js";
import { quote } from "../../text/wording.js";
import { tableAt, safeFix, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const repeatedDestination: Rule = {
  id: "repeated-destination",
  severity: "warning",
  title: "Destination listed twice",
  why: "The repeat is dropped. It may be a slip for another destination.",
  example: ["**piles", "north south north", "depth", "m", "12"],
  checkTable({ grid, block, isLaidOut }, report) {
    if (block.rows === 1 || isLaidOut) return;
    const cell = { row: block.row + 1, column: 0 };
    const seen = new Set<string>();
    const repeat = headerText(cellAt(grid, cell))
      .split(/\s+/)
      .find((destination) => seen.size === seen.add(destination).size);
    if (repeat) report.add(cell, `Destination ${quote(repeat)} is listed twice. Remove the repeat.`);
  },
  fixes: (found) => [
    safeFix(
      "Remove the repeat",
      retype(found, found.problem.area, tableAt(found, found.problem.area.row).table.destinations.join(" ")),
    ),
  ],
  hasSafeFix: true,
};
