import { column, typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "another number": {
      sheet: typedColumn("onoff", 1, false, " True", "-", 2),
      at: "B9",
      fixes: { "Enter 1": true, "Enter 0": true },
      also: ["B8 missing-onoff"],
      reads: [true, false, true, null, null],
    },
    "a word for off": { sheet: column("onoff", "Nej"), at: "B5", says: "Type 0" },
    "a word for on": { sheet: "**t|all|a|onoff|yes", at: "A5", fixes: { "Enter as 1 or 0": "**t|all|a|onoff|1" } },
  },
  silent: {
    "each spelling of the standard": "**t|all|a|onoff|1|0|TRUE|false",
  },
} satisfies Cases;
