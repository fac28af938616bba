import type { Cases } from "./cases.js";

export default {
  raises: {
    "half a product": { sheet: "**t|all|a|m|{{2 *}}", at: "A5" },
  },
  silent: {
    "a name that may be given later": "**t|all|a|m|{{2 * depth}}",
  },
} satisfies Cases;
