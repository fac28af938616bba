import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    capitals: {
      sheet: "**t|all|a|ONOFF|1",
      at: "A4",
      fixes: { "Type it in lower case": "**t|all|a|onoff|1" },
      safe: "Type it in lower case",
    },
  },
  silent: {
    "a unit in capitals": "**t|all|a|MN|1",
  },
} satisfies Cases;
