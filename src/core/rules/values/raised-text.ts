import { cellText } from "../../model/grid.js";
import { powerOfTen, hasRaisedDigit, withoutRaised } from "../../model/raised-text.js";
import { spellings } from "../../read/numbers.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { ValueWords, Rule } from "../rule.js";
import { markMissing } from "./shared.js";

export const raisedText: Rule = {
  id: "raised-text",
  severity: "error",
  title: "Raised digit in a number",
  why: "Programs drop the formatting, so 10³ becomes 103 and a footnoted 210¹ becomes 2101.",
  example: ["**piles", "all", "id;v", "text;kPa", "P1;10³"],
  describe,
  fixes: (found) => [
    suggestion(
      "Enter the power of ten",
      rewrite(found, ({ cell }) => powerOfTen(cellText(cell))),
    ),
    suggestion(
      "Enter the number without the raised mark",
      rewrite(found, ({ cell }) => unmarkedNumber(cellText(cell))),
    ),
    markMissing(found),
  ],
};

function describe({ cell, typed, column }: ValueWords): string {
  const text = cellText(cell);
  const power = powerOfTen(text);
  const cure =
    power === undefined
      ? "Type the number in full, and any footnote mark in a comment"
      : `If it is a power, type ${power}`;
  return hasRaisedDigit(text)
    ? `${typed} in column ${column} has a raised digit, which other programs read as part of the number. ${cure}.`
    : `Part of ${typed} in column ${column} is raised, so it is not the number that other programs read. ${cure}.`;
}

/** 210 for `210¹`, as long as what is left has one reading. */
function unmarkedNumber(text: string): number | undefined {
  const rest = withoutRaised(text);
  const { ".": point, ",": comma, percent } = spellings(rest);
  if (rest === text.trim() || percent || (point && comma && point.value !== comma.value)) return undefined;
  return (point ?? comma)?.value;
}
