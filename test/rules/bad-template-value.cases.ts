import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a word as the choice of a number": { sheet: "**t|all|a|m|1||:a.choice;one", at: "B7" },
    "use_template without a name": { sheet: "**t|all|a|m||:a.use_template", at: "B6" },
    "use_template of no table": { sheet: "**t|all|a|text||:a.use_template;absent", at: "B6" },
  },
  silent: {
    "a number as the choice of a number": "**t|all|a|m|1||:a.choice;1",
  },
} satisfies Cases;
