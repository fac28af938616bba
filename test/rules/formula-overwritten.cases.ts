import { calc, moments } from "./calculations.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a typed number": {
      sheet: moments({ 8: "310" }),
      at: "D8",
      says: "Put back =B8*C8",
      fixes: { "Use the column's formula": moments() },
    },
    "typed arithmetic in the first row": { sheet: moments({ 5: "=2*155" }), at: "D5" },
    "a transposed table": { sheet: "**t*|all|F;kN;1;2;3;4|G;kN;=2*C3;=2*D3;7;=2*F3", at: "E4" },
  },
  silent: {
    "a chain's starting value": calc(["L m"], "m", "", {
      5: "0",
      6: "=C5+B5",
      7: "=C6+B6",
      8: "=C7+B7",
      9: "=C8+B8",
      10: "=C9+B9",
    }),
    "a missing value": moments({ 8: "-" }),
    "a column that is mostly typed": calc(["L m"], "m", "4", { 7: "=B7" }),
  },
} satisfies Cases;
