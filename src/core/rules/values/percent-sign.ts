import type { Rule } from "../rule.js";
import { enterNumber } from "./shared.js";

export const percentSign: Rule = {
  id: "percent-sign",
  severity: "warning",
  title: "Per-cent sign in a value",
  why: "The unit belongs in the unit cell. pdtable refuses the sign.",
  example: ["**piles", "all", "id;v", "text;%", "P1;5%"],
  describe: ({ typed, value }) => `${typed} is read as ${value}. Type the number without the per-cent sign.`,
  fixes: enterNumber,
  hasSafeFix: true,
};
