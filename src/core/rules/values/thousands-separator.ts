import type { Rule } from "../rule.js";
import { enterNumber } from "./shared.js";

export const thousandsSeparator: Rule = {
  id: "thousands-separator",
  severity: "warning",
  title: "Thousands separator",
  why: "pdtable refuses such a number, or takes the separator for a decimal point.",
  example: ["**piles", "all", "id;v", "text;kN", "P1;1 250"],
  describe: ({ typed, value }) => `${typed} is read as ${value}. Type it without the thousands separator.`,
  fixes: enterNumber,
  hasSafeFix: true,
};
