import type { Position } from "../../model/address.js";
import type { Grid } from "../../model/grid.js";
import type { Problem } from "../../model/problem.js";
import { problemAt } from "../report.js";
import type { Rule } from "../rule.js";

export const unclosedQuote: Rule = {
  id: "unclosed-quote",
  severity: "warning",
  title: "Quote that is never closed",
  why: "It is read as plain text here. Excel would take the rows below it into the same cell.",
  example: 'A cell of a CSV file starts with a quote, as in "12 pipe, and has no other.',
};

export function unclosedQuoteAt(grid: Grid, cell: Position): Problem {
  return problemAt(
    grid,
    unclosedQuote,
    cell,
    "This cell opens a quote that is never closed, so the quote is read as part of the text. Close it or remove it.",
  );
}
