import type { Cases } from "./cases.js";

export default {
  raises: {
    "a power": {
      sheet: "**t|all|a|kPa|10³",
      at: "A5",
      fixes: {
        "Enter the power of ten": "**t|all|a|kPa|1000",
        "Enter the number without the raised mark": "**t|all|a|kPa|10",
        "Mark as missing": true,
      },
    },
  },
  silent: {
    "a raised digit in a unit or a text": "**t|all|a;b|m³;text|1;10³",
  },
} satisfies Cases;
