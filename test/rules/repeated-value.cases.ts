import type { Cases } from "./cases.js";
import { column, held } from "./constraints.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a number, missing ones aside": {
      sheet: held(column("-", 1, "-", "-", 2, 1), ":v.is_unique"),
      at: "B9",
      says: "1 is already in B5",
    },
    "a key of two columns": {
      sheet: held("**t|all|pile;z|text;m|P1;1|P1;2|P2;1|P1;2", "::t.key;pile;z"),
      at: "A8",
      says: '"P1" and 2 m are already in the row of A6',
    },
  },
  silent: {
    "another letter case": held(column("text", "a", "A"), ":v.is_unique"),
    "a key that names no column": { sheet: held(column("m", 1, 1), "::t.key;w"), also: ["B8 bad-template-value"] },
  },
} satisfies Cases;
