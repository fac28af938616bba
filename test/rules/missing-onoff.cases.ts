import type { Cases } from "./cases.js";

export default {
  raises: {
    "a dash": {
      sheet: "**t|all|a|onoff|-",
      at: "A5",
      fixes: { "Enter 1": "**t|all|a|onoff|1", "Enter 0": "**t|all|a|onoff|0" },
    },
  },
  silent: {
    "a missing number": "**t|all|a|m|-",
  },
} satisfies Cases;
