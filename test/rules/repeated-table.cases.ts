import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a table twice": {
      sheet: "**t|all|pile;length|text;m|P1;31|P2;28.5||**t|all|pile;length|text;m|P1;31|P2;28.5",
      at: "A8",
    },
    "a table on two sheets": {
      sheets: { North: "**t|all", South: "**t|all" },
      at: "South!A1",
      says: 'row 1 of "North"',
    },
  },
  silent: {
    "one name for other destinations": "**t|north||**t|south",
  },
} satisfies Cases;
