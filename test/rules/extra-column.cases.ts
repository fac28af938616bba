import type { Cases } from "./cases.js";
import { PATTERN, PILE } from "./patterns.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a column more": {
      sheet: `**t|all|id;length;x|text;m;m|a;10;1${PATTERN}`,
      at: "C3",
      fixes: { "Delete the column": `**t|all|id;length|text;m|a;10${PATTERN}` },
    },
  },
  silent: {
    "an optional column": { sheet: "**pile|all|id;L;note|text;m;text", template: PILE },
  },
} satisfies Cases;
