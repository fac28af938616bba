import type { Cases } from "./cases.js";
import { PATTERN, PILE } from "./patterns.js";

export default {
  alsoAsCsv: true,
  raises: {
    "millimetres for metres": {
      sheet: "**pile|all|id;L|text;mm|a;12000",
      template: PILE,
      at: "B4",
      fixes: {
        "Convert the values to m": "**pile|all|id;L|text;m|a;12",
        "Keep the values, and change the unit to m": "**pile|all|id;L|text;m|a;12000",
      },
    },
  },
  silent: {
    "the same unit": `**t|all|id;length|text;m${PATTERN}`,
  },
} satisfies Cases;
