import { area } from "../../model/address.js";
import type { Sheet, Block } from "../../model/blocks.js";
import type { Problem } from "../../model/problem.js";
import { problemAt } from "../report.js";
import type { Rule } from "../rule.js";

export const noTable: Rule = {
  id: "no-table",
  severity: "warning",
  title: "File without a table",
  why: "Nothing in it was checked, and a program that reads it gets no data.",
  example: "A CSV file has column names and values, and no line with two stars and a name.",
};

/** At the top of one file's sheets, if they give no table. `cure` says how its format starts one. */
export function noTableIn(
  sheets: readonly Sheet[],
  arePicked: boolean,
  cure = "Check that it is the right file.",
): Problem[] {
  const [first] = sheets;
  const isExplained = sheets.some(({ problems }) => problems.some(({ rule }) => rule === "misplaced-table"));
  if (!first || isExplained || sheets.some(({ blocks }) => blocks.some(givesTables))) return [];
  return [
    problemAt(
      first.grid,
      noTable,
      area(0, 0),
      `${arePicked ? "The chosen sheets have" : "This file has"} no table. ${cure}`,
    ),
  ];
}

function givesTables(block: Block): boolean {
  return block.kind === "table" || (block.kind === "directive" && block.name === "include" && block.cells.length > 0);
}
