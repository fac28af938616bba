import type { Cases } from "./cases.js";
import { PATTERN } from "./patterns.js";

export default {
  alsoAsCsv: true,
  raises: {
    "another letter case, but no missing value or expression": {
      sheet: "**t|all|n;a|-;text|1;x|2;|3;-|4;{{a}}|5;X||:a.choice;x",
      at: "B9",
    },
    "lines on another sheet": { sheets: { Data: "**t|all|a|text|z", Rules: "::t|:a.choice;x" }, at: "A5" },
    "numbers near a choice": {
      sheet: `**t|all|id;length|text;m|a;11|b;19${PATTERN}`,
      at: "B5:B6",
      fixes: { "Take the nearest choice": `**t|all|id;length|text;m|a;10|b;20${PATTERN}` },
    },
  },
  silent: {
    "the choices": `**t|all|id;length|text;m|a;10|b;20${PATTERN}`,
  },
} satisfies Cases;
