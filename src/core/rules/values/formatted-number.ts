import { shownNumber } from "../../model/number-format.js";
import { endsTable } from "../../read/markers.js";
import { numberBehind } from "../../read/read-value.js";
import { quote } from "../../text/wording.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const formattedNumber: Rule = {
  id: "formatted-number",
  severity: "warning",
  title: "Formatted number in a text column",
  why: "It is read as it is shown, such as 007. pdtable reads a workbook without its formats, and gets 7.",
  example: "A text column shows 007, and holds the number 7 under the format 000.",
  describe: ({ cell, column, value }) =>
    `Text column ${column} shows ${quote(String(value))} and is read so, but the cell holds the number ${shownNumber(numberBehind(cell) ?? NaN, "General")}, which other programs read. Retype it with ' in front.`,
  fixes: (found) => [
    suggestion(
      "Enter as the text it shows",
      rewrite(found, ({ value }) => (value && !endsTable(value) ? value : undefined), "General"),
    ),
  ],
};
