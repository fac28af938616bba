import { onOffMeant } from "../../read/onoff-words.js";
import { suggestion, rewrite } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { onOrOff } from "./shared.js";

export const notOnoff: Rule = {
  id: "not-onoff",
  severity: "error",
  title: "Not on or off",
  why: "An onoff column holds 1, 0, TRUE or FALSE. Anything else stops the program that reads it.",
  example: ["**piles", "all", "id;v", "text;onoff", "P1;yes"],
  describe: ({ cell, typed, column }) => {
    const meant = onOffMeant(cell);
    return `${typed} in column ${column} is not on or off. Type ${meant === undefined ? "1 or 0" : Number(meant)}.`;
  },
  fixes: (found) => {
    const meant = rewrite(found, ({ cell }) => (onOffMeant(cell) === undefined ? undefined : Number(onOffMeant(cell))));
    return meant.length > 0 ? [suggestion("Enter as 1 or 0", meant)] : onOrOff(found);
  },
};
