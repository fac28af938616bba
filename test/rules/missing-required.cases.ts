import type { Cases } from "./cases.js";
import { column, held } from "./constraints.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a missing number": { sheet: held(column("m", 1, "-", 3), ":v.is_required"), at: "B6" },
    "an empty text in a key": { sheet: held(column("text", "a", ""), "::t.key;v", ":v.is_required"), at: "B6" },
  },
  silent: {
    "an expression": held(column("m", "{{1}}"), ":v.is_required"),
    "a line that is switched off": held(column("m", "-"), ":v.is_required;0"),
    "a cell with an error of its own": {
      sheet: held(column("m", "deep"), ":v.is_required"),
      also: ["B5 not-a-number"],
    },
  },
} satisfies Cases;
