import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a unit defined twice": {
      sheet: "**unit_policy|all|unit;reference;slope;intercept|text;text;-;-|bag;kg;25;0|bag;kg;50;0",
      at: "A6",
    },
  },
  silent: {
    "two units with one reference":
      "**unit_policy|all|unit;reference;slope;intercept|text;text;-;-|bag;kg;25;0|sack;kg;50;0",
  },
} satisfies Cases;
