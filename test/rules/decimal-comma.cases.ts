import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a comma that the sheet shows": {
      sheet: column("m", "0,125", "1,250", "1.250"),
      at: "B5",
      also: ["B7 thousands-separator"],
      reads: [0.125, 1.25, 1250],
    },
  },
  silent: {
    "a comma in a text": { sheet: column("text", "2,5") },
  },
} satisfies Cases;
