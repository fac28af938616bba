import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "no table above": { sheet: ":a;About", at: "A1" },
  },
  silent: {
    "a line that leans on the one before": "**t|all|a|m||:a;About|:.choice;1",
  },
} satisfies Cases;
