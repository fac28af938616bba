import { date, typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a date": {
      sheet: typedColumn("text", date("2031-01-02 00:00:00")),
      at: "B5",
      fixes: { "Enter the date as text": "**t|all|id;v|text;text|r0;2031-01-02", "Change the unit to datetime": true },
      reads: ["2031-01-02 00:00:00"],
    },
  },
  silent: {
    "text that looks like one": "**t|all|a|text|2031-01-02",
  },
} satisfies Cases;
