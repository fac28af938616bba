import type { Rule } from "../rule.js";
import { enterNumber } from "./shared.js";

export const numberAsText: Rule = {
  id: "number-as-text",
  severity: "warning",
  title: "Number stored as text",
  why: "Programs read it, but Excel's SUM, sorting and charts leave it out.",
  example: "A number column holds '12, which Excel keeps as text.",
  describe: ({ typed, column }) => `${typed} in column ${column} is text, not a number. Enter it as a number.`,
  fixes: enterNumber,
  hasSafeFix: true,
};
