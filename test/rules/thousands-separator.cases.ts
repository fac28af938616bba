import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a mark that is given": { sheet: column("m", "1,250"), decimal: ".", at: "B5", reads: [1250] },
    "other separators": {
      sheet: column("m", "1 250", "1'250.5", "12 34"),
      at: "B5:B6",
      also: ["B7 not-a-number"],
      reads: [1250, 1250.5, null],
    },
    "a space in a workbook": {
      sheet: "**t|all|a|m|1 250",
      at: "A5",
      fixes: { "Enter as a number": "**t|all|a|m|1250" },
      safe: "Enter as a number",
    },
  },
  silent: {
    "three decimals": { sheet: column("m", "1.250"), reads: [1.25] },
  },
} satisfies Cases;
