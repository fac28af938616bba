import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    colons: { sheet: "**t|all|a;b|text;m|x:;1|y:;2", at: "A5:A6" },
    "a colon": { sheet: "**t|all|a|text|x:", at: "A5", fixes: { "Remove the colon": "**t|all|a|text|x" } },
  },
  silent: {
    "a colon in another column": "**t|all|a;b|m;text|1;x:",
  },
} satisfies Cases;
