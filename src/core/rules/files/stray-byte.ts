import { area } from "../../model/address.js";
import type { Grid } from "../../model/grid.js";
import type { Problem } from "../../model/problem.js";
import { quote } from "../../text/wording.js";
import { Report, problemAt } from "../report.js";
import type { Rule } from "../rule.js";
import { wordsWith } from "./shared.js";

export const strayByte: Rule = {
  id: "stray-byte",
  severity: "warning",
  title: "Byte that is not UTF-8",
  why: "The rest of the file is UTF-8, so this text probably came from elsewhere. pdtable refuses the file.",
  example: "In a UTF-8 file, one row with an é was pasted from a Windows-1252 file.",
};

/** `firstLine` is named where the byte is in no cell. */
export function strayBytesIn(grid: Grid, firstLine: number): Problem[] {
  const describe = (subject: string): string =>
    `${subject} has a byte that is not UTF-8, as the rest of the file is. It is read as \ufffd. Type that character again.`;
  const report = new Report(grid, strayByte);
  for (const { cell, word } of wordsWith(grid, /\ufffd/)) report.addToRun(cell, () => describe(quote(word)));
  const problems = report.take();
  return problems.length > 0 ? problems : [problemAt(grid, strayByte, area(0, 0), describe(`Line ${firstLine}`))];
}
