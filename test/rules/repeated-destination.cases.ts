import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a repeat": {
      sheet: "**t|a b a|pile;length|text;m|P1;31|P2;28.5",
      at: "A2",
      fixes: { "Remove the repeat": "**t|a b|pile;length|text;m|P1;31|P2;28.5" },
      safe: "Remove the repeat",
    },
    "a repeat without columns": {
      sheet: "**t|a b a",
      at: "A2",
      fixes: { "Remove the repeat": "**t|a b" },
      safe: "Remove the repeat",
    },
  },
  silent: {
    "two destinations": "**t|a b",
  },
} satisfies Cases;
