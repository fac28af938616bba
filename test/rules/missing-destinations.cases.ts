import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "no destinations": { sheet: "**t||pile;length|text;m|P1;31|P2;28.5", at: "A2" },
    "a blank cell above a header": {
      sheet: "**t||a|m|1",
      at: "A2",
      fixes: { "Enter all": "**t|all|a|m|1" },
      safe: "Enter all",
    },
    "the destinations row left out": { sheet: "**t|pile;length|text;m|P1;31|P2;28.5", at: "A2" },
    "that row left out, over words": { sheet: "**t|a;b|m;text|1;x|2;y", at: "A2" },
    "that row left out, over one row": {
      sheet: "**t|a;b|text;m|x;1",
      at: "A2",
      fixes: { "Insert a row with all": "**t|all|a;b|text;m|x;1" },
    },
  },
  silent: {
    "a table without columns": "**t|all",
  },
} satisfies Cases;
