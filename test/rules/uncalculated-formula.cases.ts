import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "no stored result": { sheet: typedColumn("%", { kind: "uncalculated" }), at: "B5", reads: [null] },
  },
  silent: {
    "a result of 0": "**t|all|a|m|=1-1 → 0",
  },
} satisfies Cases;
