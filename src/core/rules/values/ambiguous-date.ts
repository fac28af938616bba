import { contains } from "../../model/address.js";
import type { DateOrder } from "../../model/blocks.js";
import { shortDate } from "../../model/date-time.js";
import { cellText } from "../../model/grid.js";
import { readDate } from "../../read/dates.js";
import { cellFor } from "../../write/table-cells.js";
import { rewriteCells, suggestion, columnAt } from "../fix-kit.js";
import type { ValueWords, Fix, Rule, FixContext } from "../rule.js";

export const ambiguousDate: Rule = {
  id: "ambiguous-date",
  severity: "error",
  title: "Date with two readings",
  why: "03/04/2031 is in April or in March, depending on the country. pdtable guesses for each cell and says nothing.",
  example: ["**piles", "all", "id;v", "text;datetime", "P1;03/04/2031"],
  describe,
  fixes: (found) => [settleOrder(found, "dmy"), settleOrder(found, "mdy")],
};

function describe({ cell, typed }: ValueWords): string {
  const date = readDate(cellText(cell));
  if (date.form !== "open") return `${typed} does not give its year in full. Type it like 2031-03-05.`;
  if (date.dmy && date.mdy)
    return `${typed} could be ${shortDate(date.dmy)} or ${shortDate(date.mdy)}. Type it year first.`;
  return `${typed} has the ${date.dmy ? "day" : "month"} first, but its column is read the other way round. Type it year first.`;
}

/** One order holds for a column, so all its open dates are settled together. */
function settleOrder({ sheet, problem, workbook }: FixContext, order: DateOrder): Fix {
  const { column } = columnAt(sheet, problem.area);
  const open = sheet.problems.filter(
    ({ rule, area }) => rule === "ambiguous-date" && columnAt(sheet, area).column === column,
  );
  const edits = rewriteCells(sheet, open, ({ cell }) => {
    const date = readDate(cellText(cell));
    const value = date.form === "open" ? date[order] : undefined;
    return value && cellFor(value, "datetime", workbook.dateSystem);
  });
  const curesThis = edits.some((edit) => contains(problem.area, edit));
  return suggestion(order === "dmy" ? "Read as day first" : "Read as month first", curesThis ? edits : []);
}
