import { expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
const shifted = (text, end, shift = "raised") => ({ runs: [{ text }, { text: end, shift }] });

it("never lets Fix all make a number of a partly raised cell", async () => {
  await excel.open({ Input: piles(["P1", shifted("10", "3"), 1], ["P2", "103", 0], ["P3", shifted("210", "1"), 1]) });
  await pane.expectProblems(["B5", "B6", "B7"]);
  await pane.expectUndoable(async () => {
    expect(await pane.press("Fix all")).toMatch(/^Done: fix 1 cell/);
    expect((await excel.snapshot()).sheets.Input.cells).toMatchObject({
      B5: shifted("10", "3"),
      B6: { value: 103 },
      B7: shifted("210", "1"),
    });
  });
});

it("leaves m² and D₅₀ alone", async () => {
  await excel.open({ Input: [["**soil"], ["all"], [shifted("D", "50", "lowered")], [shifted("m", "2")], [1]] });
  await excel.user.type("A6", "oops");
  await pane.expectProblems(["A6"]);
});

it("follows typing on a large sheet in a few round trips, and spends none without candidates", async () => {
  const tripsOfAnEdit = async (edit) => {
    await excel.idle();
    await excel.resetStats();
    await edit();
    await excel.idle();
    return (await excel.stats()).roundTrips;
  };
  const rows = Array.from({ length: 7000 }, (_, row) => [row === 4000 ? shifted("P10", "1") : `P${row + 10}`, 1, 1]);
  await excel.open({ Input: piles(...rows) });
  await pane.expectProblems(["A4005"]);
  const plain = await tripsOfAnEdit(() => excel.user.type("B5", 2));
  expect(await tripsOfAnEdit(() => excel.user.typeRuns("B6", shifted("10", "3").runs))).toBe(plain + 1);
  await pane.expectProblems(["B6", "A4005"]);
  await excel.user.type("A4005", "P101");
  await pane.expectProblems(["B6"]);
});

it.each([
  ["Sort", "Sort"],
  ["Transpose", "Transpose table"],
  ["Unique rows", "Add as a new table"],
  ["Delete a column", "Delete column"],
])("refuses to flatten it by %s", async (action, button) => {
  await excel.open({ Input: piles([shifted("P10", "1"), 31, 1], ["P1", 28.5, 0], ["P1", 30, 1]) });
  await pane.action("A5", action);
  await pane.expectRefused(() => pane.press(button), /Input!A5 is raised or lowered.*plain "P101"/);
});

it("refuses a sort that would only swap it with the same plain text", async () => {
  await excel.open({ Input: piles([shifted("10", "3"), 31, 1], ["103", 28.5, 0]) });
  await pane.action("A5", "Sort");
  await pane.choose("By", "length");
  await pane.expectRefused(() => pane.press("Sort"), /Input!A5 is raised/);
});

it("keeps it through a sort that leaves it in place, and through new rows", async () => {
  await excel.open({ Input: piles(["P2", 31, 1], ["P1", 28.5, 0], [shifted("Q10", "1"), 30, 1]) });
  await pane.action("A5", "Sort");
  expect(await pane.press("Sort")).toMatch(/^Done/);
  await pane.action("A5", "Add rows");
  await pane.choose("Place", "After the cursor's row");
  expect(await pane.press("Add rows")).toMatch(/^Done/);
  expect((await excel.snapshot()).sheets.Input.cells.A8).toMatchObject(shifted("Q10", "1"));
});

it("refuses an Undo over a cell that was raised since", async () => {
  await excel.open({ Input: piles(["P20", 31, 1], ["P10", 28.5, 0]) });
  await pane.action("A5", "Sort");
  await pane.press("Sort");
  await excel.user.typeRuns("A5", shifted("P1", "0").runs);
  await pane.expectRefused(pane.undo, /Input!A5 is raised/);
});

it("refuses to export it as plain text", async () => {
  await excel.open({ Input: piles([shifted("P10", "1"), 31, 1]) });
  await pane.tab("Files");
  await pane.button("Export tables").click();
  expect(await pane.press("Download")).toMatch(/Input!A5 is raised.*nothing was exported/);
});

it("still lists it after Prettify, which does not look again", async () => {
  await excel.open({ Input: piles(["P1", shifted("10", "3"), 1]) });
  await pane.tab("Tables");
  await pane.button("Prettify").click();
  expect(await pane.press("Prettify")).toMatch(/^Done/);
  await pane.tab("Problems");
  await pane.expectText(/raised/);
});
