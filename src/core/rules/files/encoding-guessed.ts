import { area } from "../../model/address.js";
import type { Grid } from "../../model/grid.js";
import type { Problem } from "../../model/problem.js";
import { quote } from "../../text/wording.js";
import { problemAt } from "../report.js";
import type { Rule } from "../rule.js";
import { wordsWith } from "./shared.js";

export const encodingGuessed: Rule = {
  id: "encoding-guessed",
  severity: "info",
  title: "File is not UTF-8",
  why: "It is read as Windows-1252. Programs on other machines may show other letters.",
  example: 'A file with Køge in it was saved by Excel as plain "CSV".',
};

export function encodingGuessedIn(grid: Grid, encoding: string): Problem {
  const [first] = wordsWith(grid, /[^\p{ASCII}]/u);
  const shown = first ? `, which gives ${quote(first.word)} here` : "";
  const message = `The file is not UTF-8, so it was read as ${encoding}${shown}. If that is wrong, save it as UTF-8 or name its encoding.`;
  return problemAt(grid, encodingGuessed, first?.cell ?? area(0, 0), message);
}
