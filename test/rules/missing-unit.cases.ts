import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "no unit row": { sheet: "**t|all|a;b", at: "A4" },
    "a blank first unit": { sheet: "**t|all|a;b|;m|x;1|y;2", at: "A4" },
    "a blank unit above bad values": { sheet: "**t|all|a;b|text;|x;oops|y;", at: "B4" },
    "a blank unit in a transposed table": { sheet: "**t*|all|a;;oops", at: "B3" },
    "a blank row of units": {
      sheet: "**t|all|a;b||x;1",
      at: "A4",
      fixes: { "Enter units that fit the values": "**t|all|a;b|text;-|x;1" },
    },
    "a blank unit above dates": {
      sheet: "**t|all|a;b|m;|1;2031-03-05",
      at: "B4",
      fixes: { "Enter datetime": "**t|all|a;b|m;datetime|1;2031-03-05" },
    },
    "a formula's empty result, which no fix may replace": { sheet: "**t|all|a;b|=T(1) →;|x;1", at: "A4", fixes: {} },
  },
  silent: {
    "a plain number": "**t|all|a|-|1",
  },
} satisfies Cases;
