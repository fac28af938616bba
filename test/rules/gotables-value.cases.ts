import type { Cases } from "./cases.js";

export default {
  raises: {
    "300 as uint8": { files: { "in.got": "[T]\na\nuint8\n300\n" }, at: "A5" },
  },
  silent: {
    "255 as uint8": { files: { "in.got": "[T]\na\nuint8\n255\n" } },
  },
} satisfies Cases;
