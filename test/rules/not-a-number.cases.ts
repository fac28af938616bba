import { column, date, typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a run of faults": {
      sheet: column("m", "12 mm", "0x1F", "1e999", "1", "inf"),
      at: "B5:B7 B9",
      reads: [null, null, null, 1, null],
    },
    "words throughout": {
      sheet: "**t|all|a|m|x|y",
      at: "A5:A6",
      fixes: { "Change the unit to text": "**t|all|a|text|x|y", "Mark as missing": "**t|all|a|m|-|-" },
    },
    "a number with its unit": {
      sheet: "**t|all|a|m|1|12 mm",
      at: "A6",
      fixes: { "Enter as a number in m": "**t|all|a|m|1|0.012", "Mark as missing": "**t|all|a|m|1|-" },
    },
    "TRUE and a date": {
      sheet: typedColumn("%", true, 1, date("2031-01-02 00:00:00")),
      at: "B5 B7",
      fixes: { "Enter the number behind it": true, "Mark as missing": true },
      reads: [null, 1, null],
    },
  },
  silent: {
    "what tools print": {
      sheet: column("m", " 1.50 ", "+5", ".5", "5.", "2.1E+003", "−7", "NaN", "-"),
      reads: [1.5, 5, 0.5, 5, 2100, -7, null, null],
    },
  },
} satisfies Cases;
