import { expect, it } from "vitest";
import { dateSystemShown } from "../../src/core/model/shown-date.js";

// 45000.75 is the evening of 15 March 2023, or in the 1904 system of 16 March 2027.
it.each([
  ["2023-03-15", 1900],
  ["16.03.2027 18:00", 1904],
  ["3/15/23 6:00 PM", 1900],
  ["16-mars", 1904],
  ["2027年3月", 1904],
  ["March", undefined],
  ["03", undefined],
  ["########", undefined],
  ["15/3/2566", undefined],
])("tells the date system from %s", (text, system) => {
  expect(dateSystemShown(45_000.75, text)).toBe(system);
});
