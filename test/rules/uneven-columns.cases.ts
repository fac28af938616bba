import type { Cases } from "./cases.js";

export default {
  raises: {
    "a short column": {
      files: {
        "in.json": JSON.stringify({
          name: "t",
          destinations: { all: null },
          columns: { y: { unit: "m", values: [1] }, z: { unit: "m", values: [1, 2] } },
        }),
      },
      at: "A6",
    },
  },
  silent: {
    "null for what is missing": {
      files: {
        "in.json": JSON.stringify({
          name: "t",
          destinations: { all: null },
          columns: { y: { unit: "m", values: [1, null] }, z: { unit: "m", values: [1, 2] } },
        }),
      },
    },
  },
} satisfies Cases;
