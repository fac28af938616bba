import type { Cases } from "./cases.js";
import { column, held } from "./constraints.js";

export default {
  alsoAsCsv: true,
  raises: {
    "another letter case": {
      sheet: held(column("text", "A07", "a08"), ":v.pattern;[A-Z]\\d\\d"),
      at: "B6",
      fixes: {
        "Change its spaces and letter case to fit": held(column("text", "A07", "A08"), ":v.pattern;[A-Z]\\d\\d"),
      },
    },
    "a text that only starts right": {
      sheet: held(column("text", "A07b"), ":v.pattern;[A-Z]\\d\\d"),
      at: "B5",
      fixes: {},
    },
    "what would backtrack for ever": {
      sheet: held(column("text", `${"a".repeat(60)}!`), ":v.pattern;(a+)+"),
      at: "B5",
    },
  },
  silent: {
    "a missing value": held(column("text", "-"), ":v.pattern;a"),
    "a faulty pattern": { sheet: held(column("text", "a"), ":v.pattern;[a"), also: ["B7 bad-template-value"] },
    "a pattern that repeats too much": {
      sheet: held(column("text", "a"), ":v.pattern;a{1000}b{1000}c{1000}"),
      also: ["B7 bad-template-value"],
    },
  },
} satisfies Cases;
