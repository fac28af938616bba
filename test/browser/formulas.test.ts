import axe from "axe-core";
import { describe, expect, it } from "vitest";
import { trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();

/** Table `cans`, with D, t, area and one more column in A5:D7. */
const cans = (area = "=PI()*(A#-B#/1000)*B#/1000", last = ["volume", "m3", "=C#*A#"]) => [
  ["**cans"],
  ["all"],
  ["D", "t", "area", last[0]],
  ["m", "mm", "m2", last[1]],
  ...[
    [8, 80],
    [7.5, 70],
    [7, 60],
  ].map((inputs, row) => [...inputs, ...[area, last[2]].map((formula) => formula.replaceAll("#", String(row + 5)))]),
];

/** Three formulas that lack the strip's width, and one that is out by a time. */
const WALL = [
  ["**wall*"],
  ["all"],
  ["height", "m", 4],
  ["pressure", "kPa", 20],
  ["thrust", "kN", "=C3*C4/2"],
  ["weight", "kN", "=C3*C4"],
  ["moment", "kNm", "=C4*C3^2/6"],
  ["speed", "m/s", "=C3*2"],
];

const UNFOLLOWED = ["guess", "m", '=A#*INDIRECT("A5")'];
const explanation = () => excel.pane.getByRole("region", { name: "Explanation" });
const explained = async () => (await explanation().innerText()).replace(/\s+/g, " ");
const acceptLines = async () => trimmed(await excel.values()).filter(([first]) => /\.accept$/.test(first));

describe("a formula's suggestion", () => {
  it("shows the formula and the result before and after, and is undone exactly", async () => {
    await excel.open({ Input: cans("=A#*B#") });
    await pane.problem("C5:C7").click();
    await pane.expectText(/C5: =A5\*B5 → =A5\*B5\/1000\s+640 m2 → 0\.64 m2/);
    await pane.expectUndoable(async () => {
      await pane.press("Correct the formula");
      await pane.expectText(/No problems/);
      expect((await excel.values())[4]).toEqual([8, 80, 0.64, 5.12]);
    });
    await pane.expectProblems(["C5:C7"]);
  });
});

describe("Accept…", () => {
  it("needs a reason, writes it below the table, and leaves an info", async () => {
    await excel.open({ Input: cans("=A#*2") });
    await pane.problem("C5:C7").click();
    await pane.button("Accept…").click();
    expect(await excel.pane.getByLabel("Only this value").count()).toBe(0);
    await pane.expectRefused(() => pane.press("Accept"), /Give a reason/);
    await pane.fill("Reason", "=A fit to tests");
    await pane.expectUndoable(async () => {
      await pane.press("Accept");
      expect(await acceptLines()).toEqual([[":area.accept", "formula-dimension", "=A fit to tests"]]);
      await pane.expectText(/0 warnings\s+1 info[^]*1 is accepted[^]*Accepted: =A fit to tests\./);
      expect(await pane.button("Accept…").count()).toBe(0);
    });
  });

  it("can cover one value, so that another is a warning again", async () => {
    await excel.open({ Input: cans() });
    await excel.type("C6", 1.7);
    await pane.problem("C6").click();
    await pane.button("Accept…").click();
    expect(await excel.pane.getByLabel("Only this value").isChecked()).toBe(true);
    await excel.page.keyboard.type("As built\n");
    await expect.poll(acceptLines).toEqual([[":area.accept", "formula-overwritten", "As built", 1.7]]);
    await pane.expectText(/0 warnings/);
    await expect.poll(pane.notice).toMatch(/^Done/);
    await excel.type("C6", 1.8);
    await pane.expectText(/1 warning/);
  });

  it("settles a group of formulas that lack the same, as one step", async () => {
    await excel.open({ Input: WALL });
    await pane.expectProblems(["C8"]);
    const group = pane.button(/3 formulas are out by a length: do they work on a strip/);
    await group.click();
    await pane.expectProblems(["C5", "C6", "C7", "C8"]);
    await group.click();
    await pane.expectProblems(["C8"]);
    await pane.button("Accept all 3…").click();
    await pane.fill("Reason", "Per metre of wall");
    await pane.expectUndoable(async () => {
      await pane.press("Accept");
      expect((await acceptLines()).map(([marker]) => marker)).toEqual([
        ":thrust.accept",
        ":weight.accept",
        ":moment.accept",
      ]);
      await pane.expectText(/1 warning\s+3 info[^]*3 warnings are accepted: Per metre of wall/);
    });
  });
});

describe("what was checked", () => {
  it("is said when there is no problem, with a link to what could not be followed", async () => {
    await excel.open({ Input: cans(undefined, UNFOLLOWED) });
    await pane.expectText(/1 of 2 calculated columns has the right unit; 1 could not be followed[^]*No problems/);
    await pane.button("Show which").click();
    await pane.button(/cans\.guess\s*It uses INDIRECT/).click();
    await expect.poll(() => excel.selection()).toMatch(/D5:D7$/);
  });

  it("is in the report", async () => {
    await excel.open({ Input: cans(undefined, UNFOLLOWED) });
    await pane.button("Report").click();
    await pane.press("Write to a new sheet");
    expect(trimmed(await excel.values("StarTable report")).slice(2)).toEqual([
      ["1 of 2 calculated columns has the right unit; 1 could not be followed."],
      [],
      ["Sheet", "Cell", "Severity", "Rule", "Problem"],
      ["Input", "D5:D7", "unknown", "", expect.stringMatching(/"guess" could not be followed. It uses INDIRECT/)],
    ]);
  });
});

describe("Explain", () => {
  it("follows the cursor and edits, and links each name to its cell", async () => {
    await excel.open({ Input: cans() });
    await pane.tab("Tables");
    await excel.select("C5");
    await expect
      .poll(explained)
      .toBe(
        "area = π × (D − t/1000) × t/1000 = π × (8 m − 0.08 m) × 0.08 m = 1.99051 m² The unit is right: it gives m². Read by volume.",
      );
    await excel.type("C5", "=A5*B5");
    await excel.select("C5");
    await expect.poll(explained).toMatch(/^area = D × t = 8 m × 80 mm = 640 m² The units do not agree\. Has =A5\*B5/);
    await explanation().getByRole("button", { name: "t", exact: true }).click();
    await expect.poll(explained).toBe("t = 80 mm Read by area.");
    expect(await excel.selection()).toMatch(/B5$/);
    await excel.select("A1");
    await expect.poll(() => explanation().count()).toBe(0);
  });
});

it.each(["light", "dark"] as const)("axe finds nothing in these views at 270 px: %s", async (theme) => {
  await excel.page.emulateMedia({ reducedMotion: "reduce" });
  await excel.setPaneWidth(270);
  await excel.open({ Input: [...WALL], Cans: cans(undefined, UNFOLLOWED) }, { theme });
  await excel.frame.evaluate(axe.source);
  const expectSound = async (text) => {
    await pane.expectText(text);
    await excel.idle();
    const { violations } = await excel.frame.evaluate<axe.AxeResults>("axe.run(document)");
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html} ${nodes[0].any[0]?.message}`)).toEqual([]);
    expect(await excel.frame.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(270);
  };
  await pane.choose("Show problems of", "Workbook (2 tables)");
  await pane.button(/3 formulas/).click();
  await pane.button("Accept all 3…").click();
  await expectSound(/Reason/);
  await pane.problem("C5").click();
  await pane.button("Accept…").click();
  await expectSound(/Only this value/);
  await pane.button("Show which").click();
  await expectSound(/Could not be followed/);
  await pane.button(/cans\.area/).click();
  await pane.tab("Tables");
  await expectSound(/The unit is right/);
});
