import type { Rule } from "../rule.js";

export const expressionFailed: Rule = {
  id: "expression-failed",
  severity: "error",
  title: "Expression without a result",
  why: "It is only found on evaluating, since names may be given then.",
  example: "{{2 * depth}} is evaluated, and no parameter is called depth.",
};
