import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "1,250 where no cell shows a mark": { sheet: column("m", "1,250", "1.250"), at: "B5", reads: [null, 1.25] },
    "1,250 in a workbook": {
      sheet: "**t|all|a|m|1,250",
      at: "A5",
      fixes: { "Read with a decimal comma": "**t|all|a|m|1.25", "Read with a decimal point": "**t|all|a|m|1250" },
    },
  },
  silent: {
    "a mark that another cell shows": { sheet: column("m", "0,125", "1,250"), also: ["B5 decimal-comma"] },
  },
} satisfies Cases;
