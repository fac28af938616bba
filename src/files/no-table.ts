import type { Sheet } from "../core/model/blocks.js";
import { withProblems } from "../core/model/with-problems.js";
import { noTableIn } from "../core/rules/files/no-table.js";
import type { InputFormat } from "./read.js";

const IN_CELLS = "A table starts with **name in column A.";
const CURES: Partial<Record<InputFormat, string>> = {
  csv: IN_CELLS,
  xlsx: IN_CELLS,
  docx: "A table starts with **name in the first column of a Word table.",
};

/** Warns at the top of one file's sheets if they give no table, since there is then nothing that a check could fail. */
export function warnIfNoTable(sheets: Sheet[], format: InputFormat, arePicked: boolean): Sheet[] {
  return withProblems(sheets, noTableIn(sheets, arePicked, CURES[format]));
}
