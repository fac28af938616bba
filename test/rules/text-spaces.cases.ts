import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a space at the end": { sheet: "**t|all|a|text|x ", at: "A5", fixes: { "Remove the spaces": "**t|all|a|text|x" } },
    "one among texts that are kept exactly": {
      sheet: typedColumn("text", "007", "-", "", 5071, "a "),
      at: "B9",
      reads: ["007", "-", "", "5071", "a "],
    },
  },
  silent: {
    "a space inside": "**t|all|a|text|soft clay",
  },
} satisfies Cases;
