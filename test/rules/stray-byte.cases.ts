import type { Cases } from "./cases.js";

export default {
  raises: {
    "one é among UTF-8": {
      files: {
        "in.csv": Buffer.concat([Buffer.from("**t;\nall\nname\ntext\nÆrø\n"), Buffer.from("café\n", "latin1")]),
      },
      at: "A6",
    },
  },
  silent: {
    "UTF-8 throughout": { files: { "in.csv": "**t;\nall\nname\ntext\nÆrø\ncafé\n" } },
  },
} satisfies Cases;
