import type { Cases } from "./cases.js";

export default {
  raises: {
    "Windows-1252": {
      files: { "in.csv": Buffer.from("**t;\nall\nname\ntext\nKøge\n", "latin1") },
      at: "A5",
      says: "Køge",
    },
  },
  silent: {
    ASCII: { files: { "in.csv": "**t;\nall\nname\ntext\nKoge\n" } },
  },
} satisfies Cases;
