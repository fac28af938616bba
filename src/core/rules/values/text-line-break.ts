import { suggestion } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { retyped } from "./shared.js";

export const textLineBreak: Rule = {
  id: "text-line-break",
  severity: "warning",
  title: "Line break in a text",
  why: "The standard forbids it, and pdtable splits the row in two when it is saved as CSV.",
  example: "A text was typed on two lines, with Alt+Enter.",
  describe: ({ typed, column }) => `${typed} in column ${column} has a line break. Put the text on one line.`,
  fixes: (found) => [
    suggestion(
      "Put on one line",
      retyped(found, (text) =>
        text
          .split(/[\r\n]+/)
          .map((line) => line.trim())
          .join(" ")
          .trim(),
      ),
    ),
  ],
};
