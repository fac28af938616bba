import { column, typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "text in a workbook": {
      sheet: typedColumn("%", "5"),
      at: "B5",
      fixes: { "Enter as a number": true },
      safe: "Enter as a number",
      reads: [5],
    },
    "a formula's text, which no fix may replace": { sheet: "**t|all|a|m|=T(1) → '5", at: "A5", fixes: {} },
  },
  silent: {
    "a text file": { sheet: column("m", "5") },
  },
} satisfies Cases;
