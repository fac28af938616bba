import { calc, GRADES, moments } from "./calculations.js";
import type { Cases } from "./cases.js";

const summed = (formula, cells?) => `${moments(cells)}||**sums*|all|total;kNm;${formula}`;

export default {
  raises: {
    "a sum one row short": {
      sheet: summed("=SUM(D5:D9)"),
      at: "C14",
      says: 'D5:D9 leaves out D10, the last row of "t".',
      fixes: { "Extend it to D5:D10": summed("=SUM(D5:D10)") },
    },
    "two ranges that miss the first two rows": {
      sheet: summed("=SUMPRODUCT($B$7:$B$10,$C$7:$C$10)"),
      at: "C14",
      fixes: { "Extend it to B5:B10": summed("=SUMPRODUCT($B$5:$B$10,$C$5:$C$10)") },
    },
    "a look-up": {
      sheets: { Calc: calc(["A m2"], "MN", "=B#*VLOOKUP(A#,G!$A$5:$B$9,2,FALSE)"), G: GRADES },
      at: "C5:C10",
    },
    "a defined name": {
      sheet: summed("=SUM(all)"),
      names: [{ name: "all", formula: "=Sheet1!$D$5:$D$9" }],
      at: "C14",
      says: "The name all",
    },
  },
  silent: {
    "half of the column": summed("=SUM(D5:D7)"),
    "the offset ranges of a trapezoid sum": summed("=SUMPRODUCT((B5:B9+B6:B10)/2,C6:C10-C5:C9)"),
    "the first value, added apart": summed("=D5/2+SUM(D6:D10)"),
    "a missing value left out": summed("=SUM(D5:D9)", { 10: "-" }),
    "a total left out": summed("=MAX(D5:D9)", { 10: "=SUM(D5:D9)" }),
    "a running range": calc(["L m"], "m", "=SUM(B$5:B#)"),
  },
} satisfies Cases;
