import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "another foot": {
      sheet: "**unit_policy|all|unit;reference;slope;intercept|text;text;-;-|ft;m;0.3;0",
      at: "A5",
      says: "0.3048",
    },
  },
  silent: {
    "a rounded factor": "**unit_policy|all|unit;reference;slope;intercept|text;text;-;-|ft;m;0.305;0",
  },
} satisfies Cases;
