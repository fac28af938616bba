import { withProblems } from "../core/document/check.js";
import type { Block, Sheet } from "../core/model/blocks.js";
import { problemAt } from "../core/rules/report.js";
import type { InputFormat } from "./read.js";

const IN_CELLS = "A table starts with **name in column A.";
const CURES: Partial<Record<InputFormat, string>> = {
  csv: IN_CELLS,
  xlsx: IN_CELLS,
  docx: "A table starts with **name in the first column of a Word table.",
};

/** Warns at the top of one file's sheets if they give no table, since there is then nothing that a check could fail. */
export function warnIfNoTable(sheets: Sheet[], format: InputFormat, arePicked: boolean): Sheet[] {
  const [first] = sheets;
  const isExplained = sheets.some(({ problems }) => problems.some(({ rule }) => rule === "misplaced-table"));
  if (!first || isExplained || sheets.some(({ blocks }) => blocks.some(givesTables))) return sheets;
  const message = `${arePicked ? "The chosen sheets have" : "This file has"} no table. ${CURES[format] ?? "Check that it is the right file."}`;
  return withProblems(sheets, [problemAt(first.grid, "no-table", { row: 0, column: 0 }, message)]);
}

function givesTables(block: Block): boolean {
  return block.kind === "table" || (block.kind === "directive" && block.name === "include" && block.cells.length > 0);
}
