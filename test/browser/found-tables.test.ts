import axe from "axe-core";
import { expect, it } from "vitest";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();

const ORDINARY = [
  ["Pipes"],
  ["", "id", "D [m]", "t [mm]", "A [m2]", "coats", "rim"],
  ...[3, 4, 5].map((row) => ["", `p${row}`, row, row * 10, `=C${row}*D${row}`, 2, `=PI()*C${row}`]),
  ["", "Total", "", "", "=SUM(E3:E5)"],
  [],
  ["Water depth", 31.5, "m"],
  ["Draught", "=B8/3", "m"],
];

it("checks ordinary tables where they stand, explains a cell and corrects it", async () => {
  await excel.load({ Calc: ORDINARY });
  const before = await excel.snapshot();
  await excel.openPane();
  await pane.expectText(/^Found 2 tables\. 1 formula has the wrong unit\./);
  await pane.problem("E3:E5").click();
  await pane.expectText(/3 m × 30 mm/);
  expect(await excel.snapshot()).toEqual(before);
  expect(await pane.button("Accept…").count()).toBe(0);
  await pane.expectUndoable(async () => {
    await pane.press(/change the unit/);
    await pane.expectText(/No problems in 2 tables/);
    expect((await excel.values())[1][4]).toMatch(/^A \[.+\]$/);
  });
});

it("makes them StarTables in one step, with every result kept", async () => {
  await excel.open({ Calc: ORDINARY });
  await excel.run(async (context) => {
    const line = { style: "Continuous", weight: "Thin", color: "#FF0000" } as const;
    const boxed = { format: { borders: { top: line, bottom: line, left: line, right: line } } };
    const range = context.workbook.worksheets.getActiveWorksheet().getRange("B2:C9");
    range.setCellProperties(Array.from({ length: 8 }, () => [boxed, boxed]));
    await context.sync();
  });
  await pane.button("Make them StarTables…").click();
  await pane.expectText(/comes from the formula for rim[^]*No unit for coats/);
  await excel.pane.getByRole("group", { name: "Pipes" }).getByRole("button", { name: "Edit" }).click();
  await pane.fill("Unit of coats", "-");
  await pane.expectUndoable(async () => {
    await pane.press("Make 2 StarTables");
    await pane.expectProblems(["D7:D9"]);
    const rows = trimmed(await excel.values());
    expect(rows.slice(1, 6)).toEqual([
      ["id", "D [m]", "t [mm]", "A [m2]", "coats", "rim"],
      ["**Pipes"],
      ["all"],
      ["id", "D", "t", "A", "coats", "rim"],
      ["text", "m", "mm", "m2", "-", "m"],
    ]);
    expect(rows).toContainEqual(["Total", "", "", 500]);
    expect(rows).toContainEqual(["Water_depth", "m", 31.5, "", "Water depth"]);
    expect(rows).toContainEqual(["Draught", "m", 10.5]);
  });
});

it("moves neighbours below once they are ticked, with their looks, and formulas and names follow", async () => {
  await excel.load({
    Calc: [
      ["a [m]", "b [m]", "", "c [m]", "d [m2]", "", "Span", { value: 6, fill: "#FFFF00" }, "m"],
      [1, 2, "", { value: 3, numberFormat: "0.00" }, "=D2*A2", "", "Rise", "=H1/2", "m"],
      [4, "=D3+H2", "", 6, "=D3*A3"],
      ["", "", "", "Total", "=SUM(E2:E3)"],
    ],
    Report: [["=Calc!E4+Calc!A3", "=SUM(sides)"]],
  });
  await excel.user.addName("sides", "=Calc!$D$2:$D$3");
  await excel.openPane();
  await pane.button("Make them StarTables…").click();
  await excel.pane.getByRole("checkbox", { name: "0 of 3 tables ticked" }).check();
  await pane.expectUndoable(async () => {
    expect(await pane.press("Make 3 StarTables")).toContain("2 tables moved to the end of the sheet");
    await pane.expectText(/No problems in 3 tables/);
    const rows = trimmed(await excel.values("Calc"));
    for (const row of [
      [4, 9],
      ["c", "d"],
      [3, 3],
      [6, 24],
      ["Total", 27],
      ["Span", "m", 6],
      ["Rise", "m", 3],
    ])
      expect(rows).toContainEqual(row);
    expect(await excel.values("Report")).toEqual([[31, 9]]);
    expect(JSON.stringify(await excel.snapshot())).toMatch(/#FFFF00/);
    await excel.type(`A${rows.findIndex(([first]) => first === 6) + 1}`, 7);
    expect(await excel.values("Report")).toEqual([[35, 10]]);
    await excel.type(`A${rows.findIndex(([first]) => first === 6) + 1}`, 6);
  });
});

it("goes on checking a table that was not ticked", async () => {
  await excel.open({ Calc: ORDINARY });
  await pane.button("Make them StarTables…").click();
  await excel.pane.getByRole("checkbox", { name: "Pipes" }).uncheck();
  expect(await pane.press("Make 1 StarTable")).toContain("1 table was left as it was");
  await pane.expectText(/^Found 1 table\./);
  await pane.expectProblems(["E3:E5"]);
});

it("looks beside StarTables only when asked", async () => {
  await excel.open({ Calc: [...ORDINARY, [], ...piles()] });
  await pane.expectText(/No problems in 1 table/);
  await pane.button("Check ordinary tables too").click();
  await pane.expectProblems(["E3:E5"]);
  await pane.button("StarTables only").click();
  await pane.expectText(/No problems in 1 table/);
});

it.each(["light", "dark"])("is accessible at 270 px in the %s theme", async (theme) => {
  await excel.page.emulateMedia({ reducedMotion: "reduce" });
  await excel.setPaneWidth(270);
  await excel.open({ Calc: ORDINARY }, { theme });
  await excel.frame.evaluate(axe.source);
  const expectSound = async (text) => {
    await pane.expectText(text);
    await excel.idle();
    const { violations } = await excel.frame.evaluate<axe.AxeResults>("axe.run(document)");
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
    expect(await excel.frame.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(270);
  };
  await pane.problem("E3:E5").click();
  await expectSound(/Why it matters/);
  await pane.button("Make them StarTables…").click();
  await pane.button("Edit").first().click();
  await expectSound(/Unit of coats/);
});
