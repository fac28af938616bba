import { expect, test } from "vitest";
import { fuzz, target } from "./target.js";
import { TARGETS } from "./targets.js";
import { formulaText } from "./texts.js";

test.each(TARGETS)("fuzzing $name breaks no law", (each) => fuzz(each, 1, each.runs ?? 250));

test("a broken law is reported with its seed and input", async () => {
  await expect(
    fuzz(
      target("JSON.parse", formulaText, (text) => JSON.parse(text)),
      7,
      1,
    ),
  ).rejects.toThrow(/seed: 7[^]*\["="\]/);
});

test("a law fails if one of its planners always refuses", async () => {
  const oneSided = target("planners", formulaText, (_, tally) => tally.add("sort"), ["sort", "transpose"]);
  await expect(fuzz(oneSided, 7, 200)).rejects.toThrow("Fewer than 2 plans were made by: transpose (0).");
});
