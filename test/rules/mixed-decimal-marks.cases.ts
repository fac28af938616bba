import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "clear cells of both marks": {
      sheet: column("m", "2,5", "3,5", "4.5", "1.250"),
      at: "B7",
      also: ["B8 ambiguous-number"],
      reads: [2.5, 3.5, 4.5, null],
    },
    "both marks in a workbook": {
      sheet: "**t|all|a|m|'2.5|'3.5|4,5",
      at: "A7",
      fixes: { "Enter as a number": "**t|all|a|m|2.5|3.5|4.5" },
      safe: "Enter as a number",
      also: ["A5:A6 number-as-text"],
    },
  },
  silent: {
    "one mark": { sheet: column("m", "2.5", "3.5") },
  },
} satisfies Cases;
