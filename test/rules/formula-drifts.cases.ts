import { calc, DESIGN, GRADES } from "./calculations.js";
import type { Cases } from "./cases.js";

const sliding = (formula, from) => Object.fromEntries([5, 6, 7, 8, 9, 10].map((row) => [row, formula(row - 5 + from)]));

export default {
  raises: {
    "a parameter": {
      sheets: {
        Calc: calc(
          ["t mm"],
          "mm",
          "",
          sliding((row) => `=B#-Design!C${row}`, 4),
        ),
        Design: DESIGN,
      },
      at: "C6:C10",
      says: "The first row reads Design!C4 (design.cover), but this one reads Design!C5 (design.span)",
      fixes: { "Add $ signs, and fill again": calc(["t mm"], "mm", "=B#-Design!$C$4") },
    },
    "a look-up's table": {
      sheets: {
        Calc: calc(
          ["A m2"],
          "MN",
          "",
          sliding((row) => `=B#*VLOOKUP(A#,G!A${row}:B${row + 5},2,FALSE)`, 5),
        ),
        G: GRADES,
      },
      at: "C6:C10",
    },
    "one row of another table": {
      sheets: {
        Calc: calc(
          ["A m2"],
          "MN",
          "",
          sliding((row) => `=B#*G!B${row}`, 8),
        ),
        G: GRADES,
      },
      at: "C6:C10",
    },
  },
  silent: {
    "a table alongside": { sheets: { Calc: calc(["A m2"], "MN", "=B#*G!B#"), G: GRADES } },
    "a remaining sum": calc(["F kN"], "kN", "=SUM(B#:B$10)"),
    "a moving mean": calc(
      ["F kN"],
      "kN",
      "",
      sliding((row) => `=AVERAGE(B#:B${row})`, 7),
    ),
  },
} satisfies Cases;
