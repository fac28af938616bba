import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "names that are no symbols": { sheet: "**t|all|2nd;a b;ø_1|m;m;m", at: "A3:B3" },
    "a destination, once a sheet": { sheet: "**a|loads.C01||**b|loads.C01", at: "A2" },
  },
  silent: {
    "letters of any alphabet": "**t|all|φ;ø_1|deg;m",
  },
} satisfies Cases;
