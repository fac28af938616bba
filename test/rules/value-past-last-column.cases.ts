import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a number split at its comma": { sheet: "**t|all|id;load|text;kN|P1;1;250", at: "C5" },
  },
  silent: {
    "a remark": "**t|all|id;load|text;kN|P1;1;see log",
    "a side calculation": "**t|all|id;load|text;kN|P1;1;=B5*2 → 2",
  },
} satisfies Cases;
