import { area } from "../../src/core/model/address.js";
import { entered } from "../core/plans.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a value merged down": {
      sheet: { ...entered("**t", "all", "z;soil", "m;text", "1;clay", "2;"), merges: [area(4, 1, 2, 1)] },
      at: "B5:B6",
      fixes: {
        "Unmerge and fill": "**t|all|z;soil|m;text|1;clay|2;clay",
        "Unmerge only": "**t|all|z;soil|m;text|1;clay|2",
      },
    },
  },
  silent: {
    "a name merged across its table": {
      sheet: { ...entered("**t", "all", "z;q", "m;kN", "1;2"), merges: [area(0, 0, 1, 2)] },
    },
  },
} satisfies Cases;
