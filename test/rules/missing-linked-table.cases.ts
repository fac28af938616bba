import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "the end of a chain with a loop": {
      sheet:
        "**node|all|next|text||::.is_template|:next.use_template;node||**start|all|next|text|a||:next.use_template;node||**a|all|next|text|b||**b|all|next|text|a|c",
      at: "A28",
      fixes: { "Insert the table c": true },
    },
  },
  silent: {
    "a loop":
      "**node|all|next|text||::.is_template|:next.use_template;node||**start|all|next|text|a||:next.use_template;node||**a|all|next|text|a",
  },
} satisfies Cases;
