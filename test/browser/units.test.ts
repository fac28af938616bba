import { describe, expect, it } from "vitest";
import { trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const rows = async (sheet?) => trimmed(await excel.values(sheet));
const table = (...values) => [["**t"], ["all"], ["id", "z", "w"], ["text", "mm", "kN"], ...values];

async function choose(cell, unit) {
  await pane.action(cell, "Convert units");
  await pane.button(unit).click();
}

describe("converting", () => {
  it("shows before and after, converts in place, and comes home after reopening", async () => {
    const before = table(["a", { value: 42, numberFormat: '0 "mm"' }, 1], ["b", "-", 2], ["c", "=Source!A1*2", 3]);
    await excel.open({ Input: before, Source: [[600]] });
    await choose("B5", "m");
    await pane.expectText(/42 mm\s+0.042 m\s+-\s+-\s+1200 mm/);
    await pane.press("Convert");
    expect((await excel.snapshot()).sheets.Input.cells).toMatchObject({
      B4: { value: "m" },
      B5: { value: 0.042, numberFormat: "0.000" },
      B6: { value: "-" },
      B7: { formula: "=Source!A1*2/1000", value: 1.2 },
    });

    await excel.openPane();
    await pane.action("A1", "Convert units");
    await pane.choose("What", "The whole workbook");
    await pane.choose("Goal", "Back to home units");
    await pane.press("Convert");
    expect((await excel.snapshot()).sheets.Input.cells).toMatchObject({
      B4: { value: "mm" },
      B5: { value: 42, numberFormat: "0" },
      B7: { formula: "=Source!A1*2" },
    });
  });

  it("rewrites the formulas that read the column, and shows them first", async () => {
    await excel.open({ Input: table(["a", 40, "=B5*2"], ["b", "=B5+10", "=B6*2"]), Calc: [["=SUM(Input!B:B)"]] });
    await choose("B5", "m");
    await pane.expectText(/4 formulas are rewritten[^]*Input!C5:C6\s+=B5\*2 →\s+=B5\*2\*1000/);
    await pane.button("Calc!A1").click();
    await expect.poll(() => excel.selection()).toBe("Calc!A1");
    await pane.expectUndoable(async () => {
      expect(await pane.press("Convert")).toMatch(/^Done: convert "z" to m/);
      expect([(await rows("Input")).slice(4), await rows("Calc")]).toEqual([
        [
          ["a", 0.04, 80],
          ["b", 0.05, 100],
        ],
        [[90]],
      ]);
    });
  });

  it("names what is in the way before the button, and leaves that column out", async () => {
    await excel.open({ Input: table(["a", 40, 1], ["b", 50, 2]), Calc: [['=COUNTIF(Input!B5:B6,">45")']] });
    await pane.action("B5", "Convert units");
    await pane.choose("What", "Table t");
    await pane.choose("Goal", "To reference units");
    await pane.expectText(/Calc!A1 has the criterion ">45"/);
    expect(await pane.button("Convert 2 columns").getAttribute("aria-disabled")).toBe("true");
    await pane.button("Go to Calc!A1").click();
    await expect.poll(() => excel.selection()).toBe("Calc!A1");
    await pane.button('Leave "z" out').click();
    await pane.button("Take it back in").click();
    await pane.button('Leave "z" out').click();
    await pane.press("Convert");
    expect((await rows("Input")).slice(3, 5)).toEqual([
      ["text", "mm", "N"],
      ["a", 40, 1000],
    ]);
  });

  it.each([
    ["formulas", "=B5/1000"],
    ["values", undefined],
  ])("adds a converted copy of %s", async (kind, formula) => {
    await excel.open({ Input: table(["a", 40, 1]) });
    await choose("B5", "m");
    await pane.choose("How", `As a new column of ${kind}`);
    await pane.press("Convert");
    const { C3, C5 } = (await excel.snapshot()).sheets.Input.cells;
    expect([C3.value, C5.value, C5.formula]).toEqual(["z_m", 0.04, formula]);
  });

  it("puts everything back when only reading back can tell, and offers a new column", async () => {
    await excel.open({ Input: table(["a", 40, "=B5*2"]), Calc: [["=LEN(FORMULATEXT(Input!C5))"]] });
    await choose("B5", "m");
    await pane.expectRefused(() => pane.press("Convert"), /Calc!A1 goes from 5 to \d+. Everything was put back/);
    await pane.press("Add a converted column instead");
    expect((await rows("Input"))[4]).toEqual(["a", 40, 0.04, 80]);
  });

  it("takes a transposed table to reference units, asking what ton means, and undoes it", async () => {
    await excel.open({
      Input: [["**t*"], ["all"], ["T", "°C", 20, -5], ["mass", "ton", 2, "-"], ["level", "mLAT", 1, 2]],
    });
    await pane.action("C3", "Convert units");
    await pane.choose("What", "Table t");
    await pane.choose("Goal", "To reference units");
    await pane.expectText(/"ton" may mean t, short_ton or long_ton/);
    await pane.choose("What does ton mean here?", "t");
    await pane.expectUndoable(async () => {
      await pane.press("Convert 2 columns");
      expect((await rows()).slice(2)).toEqual([
        ["T", "K", 293.15, 268.15],
        ["mass", "kg", 2000, "-"],
        ["level", "mLAT", 1, 2],
      ]);
    });
    expect(await excel.settings()).toEqual({});
  });

  it("rewrites expressions on other sheets, and says what it leaves alone", async () => {
    await excel.open({
      Input: [
        ["**parameters*"],
        ["all"],
        ["t", "mm", 30],
        ["n", "widgets", 2],
        ["D", "mm", 6],
        [],
        [":D.use_template", "t", "t_"],
      ],
      Calc: [["**t_6"], ["all"], ["ratio", "gap"], ["-", "mm"], ["{{t / 60}}", "{{(+ t 3)}}"]],
    });
    await choose("C5", "m");
    await pane.expectText(/"D" of "parameters": Its values name tables/);
    await pane.choose("What", "The whole workbook");
    await pane.choose("Goal", "To reference units");
    await pane.expectText(/Left alone: "n" of "parameters"[^]*Left alone: "D"[^]*2 formulas are rewritten/);
    await pane.expectUndoable(async () => {
      await pane.press("Convert 2 columns");
      expect((await rows("Input"))[2]).toEqual(["t", "m", 0.03]);
      expect((await rows("Calc"))[4]).toEqual(["{{t * 1000 / 60}}", "{{(/ (+ (* t 1000) 3) 1000)}}"]);
    });
  });

  it("shows progress on 100,000 rows, and leaves them as they were when cancelled", { timeout: 180_000 }, async () => {
    await excel.open(
      { Input: [["**t"], ["all"], ["z"], ["mm"], ...Array.from({ length: 100_000 }, (_, row) => [row + 1])] },
      { webLimits: true },
    );
    await choose("A5", "m");
    const sample = async () => (await excel.values()).filter((_, row) => [3, 4, 100_003].includes(row)).flat();
    await excel.beforeBatch(
      2,
      async () => {
        await excel.pane.getByRole("progressbar", { name: "Writing" }).waitFor();
        await pane.button("Cancel").click();
      },
      "writes",
    );
    expect(await pane.press("Convert", 90_000)).toBe("Cancelled. Nothing was changed.");
    expect(await sample()).toEqual(["mm", 1, 100_000]);
    expect(await pane.press("Convert", 90_000)).toMatch(/^Done/);
    expect(await sample()).toEqual(["m", 0.001, 100]);
    const { largestRequest, largestResponse } = await excel.stats();
    expect(Math.max(largestRequest, largestResponse)).toBeLessThan(4_000_000);
  });
});

describe("expressions", () => {
  const book = () => ({
    Input: [["**parameters*"], ["all"], ["base", "m", 10], [], ...table(["a", "{{base * k}}", "{{(sqrt 16)}}"])],
  });

  it("are shown without writing, take a given name, and go to a copy", async () => {
    await excel.open(book());
    await pane.action("A1", "Evaluate expressions");
    await pane.expectText(/There is no "k"/);
    await pane.expectRefused(() => pane.press("Write the results"), /because of B9/);
    await pane.fill("k", "2.5");
    await pane.fill("base", "4");
    await pane.expectText(/base \* k\s+10\s/);
    expect((await excel.stats()).writeActions).toBe(0);
    await pane.press("Write the results");
    expect([(await rows("Input results"))[2], (await rows("Input results"))[8], await rows("Input")]).toEqual([
      ["base", "m", 4],
      ["a", 10, 4],
      book().Input,
    ]);
  });

  it("are written in place, and Undo brings them back", async () => {
    await excel.open(book());
    await pane.action("A1", "Evaluate expressions");
    await pane.fill("k", "3");
    await pane.choose("Where", "In place of the expressions");
    await pane.expectUndoable(async () => {
      await pane.press("Write the results");
      expect((await rows())[8]).toEqual(["a", 30, 4]);
    });
  });
});
