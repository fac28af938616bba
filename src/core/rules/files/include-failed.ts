import type { Rule } from "../rule.js";

export const includeFailed: Rule = {
  id: "include-failed",
  severity: "error",
  title: "File that cannot be included",
  why: "Its tables would be missing. An included file must exist, lie under the root folder, and not include itself.",
  example: "An include directive lists soil.csv, and there is no such file.",
};
