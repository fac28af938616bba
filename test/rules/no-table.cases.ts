import type { Cases } from "./cases.js";

export default {
  raises: {
    "plain CSV": { files: { "in.csv": "id;depth\nP1;12\n" }, at: "A1" },
  },
  silent: {
    "a file that only includes": { files: { "in.csv": "***include\na.csv\n", "a.csv": "**t;\nall\nname\ntext\n" } },
  },
} satisfies Cases;
