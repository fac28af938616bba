import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "spellings that have one reading": {
      sheet: column(
        "datetime",
        "5 March 2031",
        "Mar 5, 2031 12:00 AM",
        "Wed, 05-Mar-2031",
        "5.3.2031",
        "2031/3/5",
        "20310305",
      ),
      at: "B5:B10",
      reads: Array(6).fill("2031-03-05 00:00:00"),
    },
    "dots in a workbook": {
      sheet: "**t|all|a|datetime|28.4.2031",
      at: "A5",
      fixes: { "Enter as a date": "**t|all|a|datetime|2031-04-28 00:00:00" },
      safe: "Enter as a date",
    },
  },
  silent: {
    "ISO 8601": "**t|all|a|datetime|2031-04-28T12:00",
  },
} satisfies Cases;
