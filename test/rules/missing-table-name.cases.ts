import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "no name": { sheet: "**|all|pile;length|text;m|P1;31|P2;28.5", at: "A1" },
    "two stars alone": { sheet: "**|all", at: "A1", fixes: { "Name it new_table": "**new_table|all" } },
  },
  silent: {
    "four stars, which are a comment": "****",
  },
} satisfies Cases;
