import type { Cases } from "./cases.js";

export default {
  raises: {
    "an empty number": {
      sheet: "**t|all|a;b|m;m|1;",
      at: "B5",
      fixes: { "Mark as missing": "**t|all|a;b|m;m|1;-" },
      safe: "Mark as missing",
    },
    "an empty switch": {
      sheet: "**t|all|a;b|m;onoff|1;",
      at: "B5",
      fixes: { "Enter 1": "**t|all|a;b|m;onoff|1;1", "Enter 0": "**t|all|a;b|m;onoff|1;0" },
    },
  },
  silent: {
    "an empty text": "**t|all|a;b|m;text|1;",
    "a dash": "**t|all|a;b|m;m|1;-",
  },
} satisfies Cases;
