import type { Cases } from "./cases.js";

export default {
  raises: {
    "an absent file": { files: { "in.csv": "***include\nsoil.csv\n" }, at: "A2", says: "soil.csv" },
  },
  silent: {
    "a file that is there": { files: { "in.csv": "***include\nsoil.csv\n", "soil.csv": "**t;\nall\nname\ntext\n" } },
  },
} satisfies Cases;
