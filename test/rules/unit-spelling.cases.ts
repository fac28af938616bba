import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    Mpa: { sheet: "**t|all|a|Mpa|355", at: "A4", fixes: { "Enter MPa": "**t|all|a|MPa|355" } },
  },
  silent: {
    "a unit of its own": "**t|all|a|blows|12",
  },
} satisfies Cases;
