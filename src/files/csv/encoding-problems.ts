import type { Position } from "../../core/model/address.js";
import { heightOf, rowAt, type Grid } from "../../core/model/grid.js";
import type { Problem } from "../../core/model/problem.js";
import { problemAt, Report } from "../../core/rules/report.js";
import { quote } from "../../core/text/wording.js";
import { REPLACEMENT, type Decoding } from "./decode.js";

const TOP: Position = { row: 0, column: 0 };
const NOT_ASCII = /[^\p{ASCII}]/u;

/** What is doubtful about the way in which a text file's bytes became these cells. */
export function encodingProblems(grid: Grid, { encoding, guessed, strayLine }: Decoding): Problem[] {
  if (strayLine !== undefined) return strayBytes(grid, strayLine);
  if (!guessed) return [];
  const [first] = wordsWith(grid, NOT_ASCII);
  const shown = first ? `, which gives ${quote(first.word)} here` : "";
  const message = `The file is not UTF-8, so it was read as ${encoding}${shown}. If that is wrong, save it as UTF-8 or name its encoding.`;
  return [problemAt(grid, "encoding-guessed", first?.cell ?? TOP, message)];
}

function strayBytes(grid: Grid, firstLine: number): Problem[] {
  const describe = (subject: string): string =>
    `${subject} has a byte that is not UTF-8, as the rest of the file is. It is read as ${REPLACEMENT}. Type that character again.`;
  const report = new Report(grid);
  for (const { cell, word } of wordsWith(grid, new RegExp(REPLACEMENT)))
    report.addToRun("stray-byte", cell, () => describe(quote(word)));
  const problems = report.finish();
  return problems.length > 0 ? problems : [problemAt(grid, "stray-byte", TOP, describe(`Line ${firstLine}`))];
}

/** Each cell that has such a character, with the first word in which it shows. */
function* wordsWith(grid: Grid, character: RegExp): Generator<{ cell: Position; word: string }> {
  for (let row = 0; row < heightOf(grid); row++)
    for (const [column, text] of rowAt(grid, row).entries())
      if (typeof text === "string" && character.test(text))
        yield { cell: { row, column }, word: text.split(" ").find((word) => character.test(word)) ?? text };
}
