import { expect, it } from "vitest";
import { homeUnitFinder } from "../../src/core/settings/home-units.js";
import { readSetting, settingEdits } from "../../src/core/settings/setting.js";
import { IGNORED_RULES, settingTroubles, THEME } from "../../src/core/settings/workbook-settings.js";

// As released. Never edit a sample: add one for each new version.
const VERSION_1 = new Map([
  ["startable.ignoredRules", '{"version":1,"value":["text-spaces","a-later-rule"]}'],
  ["startable.theme", '{"version":1,"value":"print"}'],
  [
    "startable.homeUnits",
    '{"version":1,"value":[{"table":"t","destinations":"all","column":"z","home":"mm","now":"m"}]}',
  ],
]);

it("opens what version 1 stored", () => {
  expect(settingTroubles(VERSION_1)).toEqual([]);
  expect(readSetting(VERSION_1, IGNORED_RULES).value).toEqual(["text-spaces", "a-later-rule"]);
  expect(readSetting(VERSION_1, THEME).value).toBe("print");
  expect(homeUnitFinder(VERSION_1)({ name: "t", destinations: ["all"] }, { name: "z", unit: "m" })).toBe("mm");
});

it.each(["", "{", "null", '{"version":1,"value":[3]}', '{"value":[]}'])(
  "puts a damaged setting aside before replacing it: %s",
  (text) => {
    const stored = new Map([[IGNORED_RULES.key, text]]);
    expect(readSetting(stored, IGNORED_RULES)).toEqual({ value: [], trouble: "damaged" });
    expect(settingEdits(stored, IGNORED_RULES, [])[0]).toMatchObject({
      key: "startable.ignoredRules.damaged",
      value: text,
    });
  },
);

it("never overwrites what a newer version stored", () => {
  expect(() => settingEdits(new Map([[THEME.key, '{"version":2}']]), THEME, "print")).toThrow(/newer StarTable/);
});
