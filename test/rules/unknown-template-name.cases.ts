import type { Cases } from "./cases.js";
import { PATTERN } from "./patterns.js";

export default {
  alsoAsCsv: true,
  raises: {
    "an unknown table, once": { sheet: "**t|all|a|m||::u|:b;About", at: "A6" },
    "an unknown column, once": { sheet: "**t|all|a|m||:b.choice;1|:.choice;2", at: "A6" },
    "a column's property on a table": { sheet: "**t|all|a|m||::t.choice;1", at: "A6" },
    "a misspelt column": {
      sheet: `**t|all|id;length|text;m||:lenght;About${PATTERN}`,
      at: "A6",
      fixes: { "Take the nearest name": `**t|all|id;length|text;m||:length;About${PATTERN}` },
    },
  },
  silent: {
    "a name that is there": "**t|all|a|m||::t;About|:a;About",
  },
} satisfies Cases;
