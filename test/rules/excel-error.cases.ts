import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "an error value": {
      sheet: typedColumn("%", { kind: "error", code: "#N/A" }),
      at: "B5",
      says: "#N/A",
      reads: [null],
    },
  },
  silent: {
    "a formula with a result": "**t|all|a|m|=1+1 → 2",
  },
} satisfies Cases;
