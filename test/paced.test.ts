import { expect, test } from "vitest";
import { asStage, atOnce, eachOf, flatMapOf, mapOf } from "../src/core/support/pausable.js";
import { Cancelled, eagerly, paced } from "../src/excel/job.js";

function* doubled(numbers) {
  const results = [];
  yield* eachOf(numbers, (number, index) => results.push([index, 2 * number]));
  return results;
}

test("paused work gives what it would give at once, and skips holes", async () => {
  const long = Array.from({ length: 5000 }, (_, index) => index);
  const parts = [long, [], Object.assign([], { 3: 7 })];
  const expected = [...long.map((number) => [number, 2 * number]), [3, 14]];
  expect(atOnce(flatMapOf(parts, doubled))).toEqual(expected);
  expect(await paced(flatMapOf(parts, doubled))).toEqual(expected);
});

test("work without end lets a click on Cancel in, and stops", async () => {
  const controller = new AbortController();
  function* endless() {
    setTimeout(() => controller.abort());
    for (;;) yield;
  }
  await expect(paced(endless(), { signal: controller.signal })).rejects.toThrow(Cancelled);
});

test("stages report a share that only rises, and short work needs no waiting", async () => {
  const slowly = (end = performance.now() + 10) => {
    while (performance.now() < end);
  };
  function* stages() {
    yield* asStage(
      mapOf([1, 2, 3, 4, 5, 6], () => slowly()),
      0,
      0.5,
    );
    yield* asStage(
      mapOf([1, 2, 3, 4, 5, 6], () => slowly()),
      0.5,
      1,
    );
  }
  const shares = [];
  await paced(stages(), { onProgress: (_, share) => shares.push(share) }, "Working");
  expect(shares).toEqual(shares.toSorted());
  expect([shares[0] < 0.5, shares.at(-1) > 0.5]).toEqual([true, true]);
  expect(eagerly(doubled([]), {}, "Working")).toEqual([]);
});
