import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "columns beyond a gap": { sheet: "**t|all|a;;c|m;;kg|1;;2", at: "B3" },
    "a wide gap": { sheet: "**t|all|a;;;c|m;;;kg|1;;;2", at: "B3", fixes: { "Close the gap": "**t|all|a;c|m;kg|1;2" } },
    "a last column without a name": {
      sheet: "**t|all|a;|m;kg|1;2",
      at: "B3",
      fixes: { "Give the column a name": "**t|all|a;column_2|m;kg|1;2" },
    },
    "a gap that a remark keeps open": { sheet: "**t|all|a;;;;e|m;;;;kg|1;;see the report;;2", at: "B3", fixes: {} },
  },
  silent: {
    "a remark on two lines beside the header": "**t|all|a;;measured twice|m;;in May|1",
  },
} satisfies Cases;
