import { calc, moments } from "./calculations.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "the wrong row": {
      sheet: moments({ 7: "=B6*C7" }),
      at: "D7",
      says: 'Has B6 where, like the 5 other cells of "out", it would have B7.',
      fixes: { "Use the column's formula": moments() },
    },
    "a term more in the last cell": { sheet: moments({ 10: "=B10*C10*2" }), at: "D10", says: "Has =B10*C10*2, but" },
    "a broken chain": {
      sheet: calc(["L m"], "m", "", { 5: "=B5", 6: "=C5+B6", 7: "=C6+B7", 8: "=C6+B8", 9: "=C8+B9", 10: "=C9+B10" }),
      at: "C8",
    },
  },
  silent: {
    "the start of a running total": calc(["L m"], "m", "=SUM(B$5:B#)", { 5: "=B5" }),
    "the end of a chain that looks ahead": calc(["z m"], "m", "", {
      5: "=B6-B5",
      6: "=B7-B6",
      7: "=B8-B7",
      8: "=B9-B8",
      9: "=B10-B9",
      10: "=B10",
    }),
    "a total in the last row": moments({ 10: "=SUM(D5:D9)" }),
    "two rules, half each": moments({ 8: "=2*B#*C#", 9: "=2*B#*C#", 10: "=2*B#*C#" }),
    "other spacing and $ signs": moments({ 7: "= $B7 * c7" }),
    "typed arithmetic among typed values": calc(["L m"], "m", "4", { 7: "=2*2.1" }),
  },
} satisfies Cases;
