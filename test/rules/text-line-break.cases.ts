import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "two lines": {
      sheet: typedColumn("text", "a\nb"),
      at: "B5",
      fixes: { "Put on one line": "**t|all|id;v|text;text|r0;a b" },
      reads: ["a\nb"],
    },
  },
  silent: {
    "two lines in a comment": "a\nb",
  },
} satisfies Cases;
