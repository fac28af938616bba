import { column, date, typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "what is not in the calendar": {
      sheet: column("datetime", "2100-02-29", "2031-04-31", "2031-01-01 24:00", "soon"),
      at: "B5:B8",
      reads: [null, null, null, null],
    },
    "a number beside a date": {
      sheet: typedColumn("datetime", 45000, date("2031-03-05 14:30:00")),
      at: "B5",
      reads: [null, "2031-03-05 14:30:00"],
    },
    "a number without a date format": {
      sheet: "**t|all|a|datetime|47912",
      at: "A5",
      fixes: { "Show the number as a date": "**t|all|a|datetime|2031-03-05 00:00:00", "Mark as missing": true },
    },
  },
  silent: {
    "fractions and offsets": {
      sheet: column("datetime", "2024-02-29", "2024-03-10T02:30Z", "2024-03-31 02:30:15.250-0330"),
      reads: ["2024-02-29 00:00:00", "2024-03-10 02:30:00+00:00", "2024-03-31 02:30:15.25-03:30"],
    },
  },
} satisfies Cases;
