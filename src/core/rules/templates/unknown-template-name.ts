import { MOST_SUGGESTIONS, didYouMean, nearest } from "../../text/nearest.js";
import { list, quote } from "../../text/wording.js";
import { suggestion, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const unknownTemplateName: Rule = {
  id: "unknown-template-name",
  severity: "warning",
  title: "Unknown name in a template line",
  why: "The line has no effect, so a check that its author wanted is not made.",
  example: ["**piles", "all", "depth", "m", "", ":dept;Below the seabed"],
  checkWorkbook({ lineFaults }, reportOn) {
    lineFaults.forEach((fault, index) => {
      if (fault.kind !== "unknown-name") return;
      const known = index < MOST_SUGGESTIONS ? fault.candidates() : [];
      const near = nearest(fault.name, known);
      const cure = didYouMean(fault.name, known) || (known.length > 0 ? ` Use ${list(known.map(quote), "or")}.` : "");
      reportOn(fault.sheet).add(
        { row: fault.line.row, column: 0 },
        `This line has no effect, as there is no ${fault.what}.${cure}`,
        near && fault.respell(near),
      );
    });
  },
  fixes: (found) =>
    found.problem.subject
      ? [suggestion("Take the nearest name", retype(found, found.problem.area, found.problem.subject))]
      : [],
};
