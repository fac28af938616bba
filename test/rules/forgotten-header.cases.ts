import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "two header rows forgotten": { sheet: "**t|z;q|1;10|2;20|3;30", at: "A3" },
    "names alone": {
      sheet: "**t|z;q|1;10|2;20",
      at: "A3",
      fixes: { "Insert the header rows": "**t|all|z;q|-;-|1;10|2;20" },
    },
    "destinations alone": {
      sheet: "**t|all|1;10|2;20",
      at: "A3",
      fixes: { "Insert the header rows": "**t|all|column_1;column_2|-;-|1;10|2;20" },
    },
    "the unit row forgotten": { sheet: "**t|all|z;q|2.5;10|3;20", at: "A4" },
    "one row in place of the units": {
      sheet: "**t|all|z;q|2;10",
      at: "A4",
      fixes: { "Insert a row of units": "**t|all|z;q|-;-|2;10" },
    },
  },
  silent: {
    "the unit 1": "**t|all|ratio|1|0.5",
  },
} satisfies Cases;
