import type { Cases } from "./cases.js";

export default {
  raises: {
    "an unknown name": { sheet: "**t|all|a|m|{{2 * depth}}", evaluate: true, at: "A5", says: "depth" },
  },
  silent: {
    "a sum": { sheet: "**t|all|id;a|text;-|x;{{2 + 3}}", evaluate: true, reads: [5] },
  },
} satisfies Cases;
