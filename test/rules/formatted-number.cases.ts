import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "leading zeros": {
      sheet: { ...typedColumn("text", 7), formats: [[], [], [], [], [undefined, "000"]] },
      at: "B5",
      fixes: { "Enter as the text it shows": "**t|all|id;v|text;text|r0;007" },
      reads: ["007"],
    },
  },
  silent: {
    "a format that changes nothing": {
      sheet: { ...typedColumn("text", 7), formats: [[], [], [], [], [undefined, "0"]] },
      reads: ["7"],
    },
  },
} satisfies Cases;
