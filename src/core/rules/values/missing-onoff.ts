import type { Rule } from "../rule.js";
import { onOrOff } from "./shared.js";

export const missingOnoff: Rule = {
  id: "missing-onoff",
  severity: "warning",
  title: "Missing on/off value",
  why: "The standard allows it, but pdtable refuses the table.",
  example: ["**piles", "all", "id;v", "text;onoff", "P1;-"],
  describe: ({ column }) => `Column ${column} has a missing value, which pdtable refuses under onoff. Type 1 or 0.`,
  fixes: onOrOff,
};
