import type { Cases } from "./cases.js";
import { PATTERN, PILE } from "./patterns.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a column left out": {
      sheet: `**t|all|id|text|a${PATTERN}`,
      at: "A1",
      fixes: { "Add the column": `**t|all|id;length|text;m|a;-${PATTERN}` },
    },
    "a misspelt name": {
      sheet: `**t|all|id;lenght|text;m|a;10${PATTERN}`,
      at: "A1",
      fixes: { "Rename lenght to length": `**t|all|id;length|text;m|a;10${PATTERN}`, "Add the column": true },
      also: ["B3 extra-column"],
    },
    "a flag that is switched off": {
      sheet: "**pile|all|L;id|m;text",
      template: `${PILE}|:note.is_optional;0`,
      at: "A1",
    },
  },
  silent: {
    "an optional column": { sheet: "**pile|all|L;id|m;text", template: PILE },
    "a case column": { sheet: "**pile|all|id|text", template: `${PILE}|:L.case` },
  },
} satisfies Cases;
