import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a plain number": { sheet: column("-", "0.7%"), at: "B5", reads: [0.007] },
    "the unit %": { sheet: column("%", "0.7 %"), at: "B5", reads: [0.7] },
    "text in a workbook": {
      sheet: "**t|all|a|%|5 %",
      at: "A5",
      fixes: { "Enter as a number": "**t|all|a|%|5" },
      safe: "Enter as a number",
    },
  },
  silent: {
    "a text column": "**t|all|a|text|5%",
  },
} satisfies Cases;
