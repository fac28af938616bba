import { expect, it } from "vitest";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const titlesIn = (section) =>
  section.getByRole("button").evaluateAll((all) => all.map(({ innerText }) => innerText.split("\n")[0]));

it("lists first what fits the cell, folds the rest, and finds an action by what it does", async () => {
  await excel.open({ Input: piles() });
  await pane.tab("Tables");
  await pane.button("Actions").click();
  const fitting = () => titlesIn(excel.pane.getByRole("region", { name: "For this cell" }));
  for (const [cell, first] of [
    ["B4", "Convert units"],
    ["B3", "Rename a column"],
    ["A1", "Name and destinations"],
    ["A6", "Add rows"],
    ["D6", "Add a column"],
  ]) {
    await excel.select(cell);
    await expect.poll(async () => (await fitting())[0]).toBe(first);
  }
  const all = excel.pane.getByRole("region", { name: "All actions" });
  expect(await titlesIn(all)).toEqual([]);
  await all.getByText("Data", { exact: true }).click();
  expect(await titlesIn(all)).toContain("Plot");

  await pane.fill("Search actions", "macro");
  await pane.button("Show all actions").click();
  await pane.fill("Search actions", "duplicates");
  await excel.page.keyboard.press("Enter");
  await excel.pane.getByRole("heading", { name: "Unique rows" }).waitFor();
});

it("offers the tables to an action that is opened outside one", async () => {
  await excel.open({ Notes: [["hello"]], Input: piles() });
  await pane.action("A1", "Sort");
  await pane.button("piles").click();
  await pane.expectText(/Table piles[^]*Ascending/);
});

it("gives an empty workbook an example, whose slip one click corrects", async () => {
  await excel.open({ Sheet1: [] });
  await pane.expectUndoable(async () => {
    await pane.press("Try a small example");
    await pane.expectProblems(["D5:D7"]);
    await pane.fix("D5:D7", "Correct the formula");
    await pane.expectText(/No problems in 2 tables/);
    expect(trimmed(await excel.values()).at(-1)).toEqual(["largest_moment", "kNm", 10.8]);
    await pane.undo();
  });
});

it("outlines ordinary tables, and makes a StarTable of the one under the cursor, title and unit row apart", async () => {
  await excel.open({
    Input: [
      ["Soil layers"],
      ["top", "su", "blows"],
      ["m", "kPa"],
      [0, 20, 4],
      [3, 45, 9],
      [],
      ["Water depth", 31, "m"],
      ["Tide", 2, "m"],
    ],
  });
  await pane.tab("Tables");
  await pane.expectText(/Soil_layers\s+Ordinary table · 2 rows/);
  await pane.action("B4", "Make this a StarTable");
  await pane.expectText(/No unit for blows/);
  await pane.press("Make 1 StarTable");
  const rows = trimmed(await excel.values());
  expect(rows).toContainEqual(["**Soil_layers"]);
  expect(rows).toContainEqual(["m", "kPa", "?"]);
  expect(rows).toContainEqual(["Water depth", 31, "m"]);
});

it("shows a long name in full, and numbers as their cells do", async () => {
  const name = "characteristic_undrained_shear_strength_at_the_toe";
  await excel.setPaneWidth(270);
  await excel.open({
    Input: [["**t"], ["all"], [name, "third"], ["kPa", "-"], [{ value: 20 / 3, numberFormat: "0.00" }, 1 / 3]],
  });
  await pane.action("A5", "Sort");
  await excel.pane.locator("main div").getByText(name, { exact: true }).last().waitFor({ state: "visible" });
  await pane.action("A5", "Unique rows");
  await pane.expectText(/\n6\.67\t0\.333333\n/);
});
