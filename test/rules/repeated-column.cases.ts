import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a repeat with a space": { sheet: "**t|all|a;a |m;m|1;2", at: "B3" },
    "a repeat": { sheet: "**t|all|a;a|m;m", at: "B3", fixes: { "Rename it to a_2": "**t|all|a;a_2|m;m" } },
  },
  silent: {
    "names that differ in case": "**t|all|d;D|m;m|1;2",
  },
} satisfies Cases;
