import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a withdrawn line": { sheet: ":::;About the file", at: "A1" },
  },
  silent: {
    "a line about a table": "**t|all||::;About the table",
  },
} satisfies Cases;
