import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "the unit %": {
      sheet: typedColumn("%", { kind: "percent", value: 0.05 }),
      at: "B5",
      fixes: { "Enter the percentage as a number": "**t|all|id;v|text;%|r0;5", "Change the unit to -": true },
      reads: [0.05],
    },
  },
  silent: {
    "a plain number": { sheet: typedColumn("-", { kind: "percent", value: 0.05 }), reads: [0.05] },
  },
} satisfies Cases;
