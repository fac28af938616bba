import { expect, it } from "vitest";
import { atOnce } from "../../src/core/support/pausable.js";
import { sortInSteps } from "../../src/core/support/sort.js";

const byKey = (a, b) => a.key - b.key;
const items = (length) => Array.from({ length }, (_, index) => ({ key: (index * 7919) % 101, index }));
const order = (sorted) => sorted.map(({ index }) => index).join();

it.each([0, 1, 8192, 8193, 40_001])("sorts %i items as the language does, ties included", (length) => {
  expect(order(atOnce(sortInSteps(items(length), byKey)))).toBe(order(items(length).sort(byKey)));
});

it("pauses in a long sort", () => {
  expect([...sortInSteps(items(40_001), byKey)].length).toBeGreaterThan(10);
});
