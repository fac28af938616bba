import { cellText } from "../../model/grid.js";
import { spellings } from "../../read/numbers.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const ambiguousNumber: Rule = {
  id: "ambiguous-number",
  severity: "error",
  title: "Number with two readings",
  why: "1,250 is 1.25 in some countries and 1250 in others. A guess could be wrong a thousandfold.",
  example: ["**piles", "all", "id;v", "text;kN", "P1;1,250"],
  describe: ({ cell, typed }) => {
    const read = spellings(cellText(cell));
    return `${typed} could be ${read[","]?.value} or ${read["."]?.value}. Type it without a thousands separator, or name the decimal mark.`;
  },
  fixes: (found) =>
    ([",", "."] as const).map((mark) =>
      suggestion(
        `Read with a decimal ${mark === "," ? "comma" : "point"}`,
        rewrite(found, ({ cell }) => {
          const read = spellings(cellText(cell));
          return read.percent ? undefined : read[mark]?.value;
        }),
      ),
    ),
};
