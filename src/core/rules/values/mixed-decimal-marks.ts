import type { Rule } from "../rule.js";
import { enterNumber } from "./shared.js";

export const mixedDecimalMarks: Rule = {
  id: "mixed-decimal-marks",
  severity: "warning",
  title: "Two decimal marks in one sheet",
  why: "The cells probably come from different sources. pdtable reads only the point.",
  example: ["**piles", "all", "id;v", "text;m", "P1;2.75", "P2;3.5", "P3;2,25"],
  describe: ({ typed, value }) =>
    `${typed} is read as ${value}, but the other numbers use the other decimal mark. Use one mark throughout.`,
  fixes: enterNumber,
  hasSafeFix: true,
};
