import type { Cases } from "./cases.js";

export default {
  raises: {
    "a value too many": { files: { "in.got": "[T]\na b\nint int\n1 2 3\n" }, at: "A5" },
  },
  silent: {
    "a value for each column": { files: { "in.got": "[T]\na b\nint int\n1 2\n" } },
  },
} satisfies Cases;
