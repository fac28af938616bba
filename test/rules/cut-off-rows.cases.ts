import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a blank first cell": { sheet: "**t|all|a;b|text;m|x;1|;2|z;3", at: "A6" },
    "two blank rows": { sheet: "**t|all|a;b|text;m|x;1|||z;3", at: "A6" },
    "a blank first name": { sheet: "**t|all|;b|text;m|x;1", at: "A3" },
    "a blank row in a transposed table": { sheet: "**t*|all|a;m;1||b;kg;2", at: "A4" },
    "a blank column in a transposed table": {
      sheet: "**t*|all|a;m;1;;3|b;kg;2;;4",
      at: "D3",
      fixes: { "Close the gap": "**t*|all|a;m;1;3|b;kg;2;4" },
    },
    "a blank row and a blank cell": {
      sheet: "**t|all|a;b|text;m|x;1||y;2|;3",
      at: "A6",
      fixes: { "Rejoin the rows": "**t|all|a;b|text;m|x;1|y;2|-;3" },
    },
    "a formula's empty result, which no fix may replace": {
      sheet: "**t|all|a;b|text;m|x;1|=T(1) →;2|y;3|;4",
      at: "A6",
      fixes: {},
    },
  },
  silent: {
    "a total": "**t|all|id;G|text;kN|a;1|b;2||Total;=B5+B6 → 3",
    "a remark below": "**t|all|pile;length|text;m|P1;31|P2;28.5||From the spring survey",
    "a remark below a single text column": "**t|all|name|text|x||Checked",
    "a remark with a number under a number column": "**t|all|z;q|m;kN|1;2||Safety factor;1.35",
    "a total with its label": "**t|all|pile;length|text;m|P1;31|P2;28.5||Total:;59.5",
    "remarks beside each parameter": "**t*|all|a;m;1;;from survey|b;kg;2;;estimate",
  },
} satisfies Cases;
