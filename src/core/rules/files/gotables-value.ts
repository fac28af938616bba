import type { Rule } from "../rule.js";

export const gotablesValue: Rule = {
  id: "gotables-value",
  severity: "error",
  title: "Value outside its Go type",
  why: "It is spelt in another way, or lies beyond the type's range.",
  example: "A uint8 column holds 300.",
};
