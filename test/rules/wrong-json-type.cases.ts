import type { Cases } from "./cases.js";

export default {
  raises: {
    "a number as text": {
      files: {
        "in.json": JSON.stringify({
          name: "t",
          destinations: { all: null },
          columns: { id: { unit: "text", values: [1] } },
        }),
      },
      at: "A5",
    },
  },
  silent: {
    null: {
      files: {
        "in.json": JSON.stringify({
          name: "t",
          destinations: { all: null },
          columns: { id: { unit: "text", values: ["a", null] } },
        }),
      },
    },
  },
} satisfies Cases;
