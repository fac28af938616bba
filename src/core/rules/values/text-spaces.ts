import { suggestion } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { retyped } from "./shared.js";

export const textSpaces: Rule = {
  id: "text-spaces",
  severity: "warning",
  title: "Space at the end of a text",
  why: 'The space is part of the text, so "S355 " does not match "S355".',
  example: ["**piles", "all", "id;v", "text;text", "P1; S355"],
  describe: ({ typed, column }) => `${typed} in column ${column} starts or ends with a space. Remove it.`,
  fixes: (found) => [
    suggestion(
      "Remove the spaces",
      retyped(found, (text) => text.trim()),
    ),
  ],
};
