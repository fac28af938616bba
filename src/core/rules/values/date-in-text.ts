import { shortDate } from "../../model/date-time.js";
import { cellText } from "../../model/grid.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { changeUnit, coversColumn } from "./shared.js";

export const dateInText: Rule = {
  id: "date-in-text",
  severity: "warning",
  title: "Date in a text column",
  why: "Excel turns entries such as 1-2 into dates, so this may not be what was typed.",
  example: "1-2 was typed in a text column, and Excel made it the 2nd of January.",
  describe: ({ typed, column }) =>
    `Text column ${column} holds a date, read as ${typed}. Retype it with ' in front, or change the unit to datetime.`,
  fixes: (found) => [
    suggestion(
      "Enter the date as text",
      rewrite(found, ({ cell }) => shortDate(cellText(cell)), "General"),
    ),
    ...(coversColumn(found) ? [changeUnit(found, "datetime")] : []),
  ],
};
