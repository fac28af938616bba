import type { Cases } from "./cases.js";
import { PILE } from "./patterns.js";

export default {
  alsoAsCsv: true,
  raises: {
    "an empty workbook": { sheet: "", template: PILE, at: "A1", fixes: { "Insert the table pile": true } },
    "a name that is nearly right": {
      sheet: "**piles|all|id;L|text;m",
      template: PILE,
      at: "A1",
      fixes: { "Rename piles to pile": "**pile|all|id;L|text;m", "Insert the table pile": true },
    },
  },
  silent: {
    "a pattern that only use_template calls for": {
      sheet: "**sites|all|site|text",
      template: `${PILE}||**sites|all|site|text||:site.use_template;pile;pile_`,
    },
  },
} satisfies Cases;
