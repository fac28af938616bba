import { quote } from "../../text/wording.js";
import { Units } from "../../units/units.js";
import type { Rule } from "../rule.js";

export const unitRedefined: Rule = {
  id: "unit-redefined",
  severity: "warning",
  title: "Known unit defined otherwise",
  why: "The policy wins over the built-in units, so a slip here goes into every conversion.",
  example: ["**unit_policy", "all", "unit;reference;slope;intercept", "text;text;-;-", "ft;m;0.3;0"],
  checkWorkbook({ policy }, reportOn) {
    const builtIn = new Units();
    for (const { sheet, cell, unit, reference, slope, intercept } of policy.rows) {
      const usual = builtIn.converts(unit, reference) && builtIn.conversion(unit, reference);
      if (usual && (differs(slope, usual.slope) || differs(intercept, usual.intercept)))
        reportOn(sheet).add(
          cell,
          `${quote(unit)} usually has the slope ${usual.slope} and the intercept ${usual.intercept} against ${quote(reference)}. This row wins, so check it.`,
        );
    }
  },
};

/** A factor may well be rounded. */
function differs(given: number, usual: number): boolean {
  return Math.abs(given - usual) > 1e-3 * Math.abs(usual);
}
