import type { Cases } from "./cases.js";

export default {
  raises: {
    "an unknown column": { files: { "in.got": '[T]\n# startable 1 {"column":"w","unit":"m"}\nv int = 1\n' }, at: "A1" },
  },
  silent: {
    "a column that is there": { files: { "in.got": '[T]\n# startable 1 {"column":"v","unit":"m"}\nv int = 1\n' } },
  },
} satisfies Cases;
