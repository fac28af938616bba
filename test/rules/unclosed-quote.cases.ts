import type { Cases } from "./cases.js";

export default {
  raises: {
    "an opening quote": { files: { "in.csv": '**t;\nall\nname\ntext\n"12 pipe\n' }, at: "A5" },
  },
  silent: {
    "an inch mark": { files: { "in.csv": '**t;\nall\nname\ntext\n12" pipe\n' } },
  },
} satisfies Cases;
