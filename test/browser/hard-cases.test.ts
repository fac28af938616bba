import { describe, expect, it } from "vitest";
import { piles, seeded, usePane } from "./pane.js";

const { excel, pane } = usePane();

describe("stored settings", () => {
  const KEYS = ["startable.ignoredRules", "startable.theme", "startable.template", "startable.homeUnits"];
  async function openWith(value) {
    await excel.load({ Input: piles(["P1", "x", 1]) });
    for (const key of KEYS) await excel.user.setSetting(key, value);
    await excel.openPane();
    await pane.expectProblems(["B5"]);
  }

  it.each(['{"version":1,"value":{"file":3}}', "{cut", 17])(
    "that are damaged are told of, and put aside before a change: %s",
    async (value) => {
      await openWith(value);
      expect((await pane.text()).match(/is damaged/g)).toHaveLength(KEYS.length);
      await pane.fix("B5", "Switch this rule off");
      expect((await excel.settings())["startable.ignoredRules.damaged"]).toBe(String(value));
    },
  );

  it("from a newer version are left exactly as they are", async () => {
    await openWith('{"version":2,"value":"later"}');
    const before = await excel.settings();
    expect(await pane.fix("B5", "Switch this rule off")).toMatch(/newer StarTable/);
    expect(await excel.settings()).toEqual(before);
  });
});

describe("in the middle of a check", () => {
  it.each([
    ["deleted", () => excel.coauthor.deleteSheet("Other"), ["B5"]],
    ["renamed", () => excel.coauthor.renameSheet("Other", "Renamed"), ["B5", "A2"]],
    ["edited", () => excel.coauthor.type("Other!A2", "all"), ["B5"]],
  ])("a sheet may be %s, and the list comes right by itself", async (_, act, addresses) => {
    await excel.open({ Input: piles(["P1", "x", 1]), Other: [["**bare"]] });
    await pane.choose("Show problems of", "Workbook (2 tables)");
    await excel.idle();
    await excel.beforeBatch(3, act);
    await pane.button("Check again").click();
    await excel.idle();
    await pane.expectProblems(addresses);
    await expect.poll(pane.notice).toBe("");
  });

  it("Cancel stops it, and says that the list may be old", async () => {
    await excel.open({ Input: piles() });
    await pane.expectText(/No problems/);
    await excel.idle();
    await excel.beforeBatch(2, () => pane.button("Cancel").click());
    await pane.button("Check again").click();
    await expect.poll(pane.notice).toMatch(/cancelled, so the list may be out of date/);
  });
});

describe("a sheet too large to read whole at every edit", () => {
  const ROWS = 4000;
  const big = () => [
    ["**t"],
    ["all"],
    ["id", "a", "b", "c", "d", "e"],
    ["text", "m", "m", "m", "datetime", "1/m"],
    ...Array.from({ length: ROWS }, (_, row) => [`P${row}`, row, 1, 2, "-", row < 12 ? `=1/C${row + 5}` : 3]),
  ];
  const listed = () => excel.pane.locator("main").innerText();

  it.each([
    [1, "1.9"],
    [2, "1.15"],
  ])(
    "has only the edits read again, and its list always equals a full check (seed %i, ExcelApi %s)",
    { timeout: 120_000 },
    async (seed, apiVersion) => {
      const { below, pick } = seeded(seed);
      await excel.open({ Input: big() }, { apiVersion });
      await pane.expectText(/No problems/);
      await excel.idle();
      await excel.resetStats();
      await excel.type("C6", 0);
      await pane.expectProblems(["F6"]);
      expect((await excel.stats()).cellsRead / 4).toBeLessThan((ROWS * 6) / 100);

      for (let round = 0; round < 5; round++) {
        for (let edit = 0; edit < 3; edit++) {
          const cell = `${pick("ABCDEFH")}${pick([4 + below(14), ROWS + 3 + below(4)])}`;
          await pick([
            () => excel.type(cell, pick(["x", 0, "2,5", "'1.250", "'28/4/2031", "**u", "=B5/0"])),
            () => excel.type(cell, pick(["y", 0, "'3/4/2031"])),
            () => excel.user.clear(cell),
            () => excel.user.format(cell, { numberFormat: "yyyy-mm-dd" }),
            () => excel.user.insert(`${ROWS}:${ROWS}`),
          ])();
        }
        await excel.idle();
        const patched = await listed();
        await pane.button("Check again").click();
        await excel.idle();
        expect(patched).toBe(await listed());
      }
    },
  );
});
