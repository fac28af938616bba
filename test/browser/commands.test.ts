import { describe, expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();

const click = (name) => excel.page.locator("#toolbar").getByRole("button", { name, exact: true }).click();
const isPaneShown = () => excel.page.locator("#pane iframe").isVisible();
const tab = () => excel.pane.getByRole("tab", { selected: true }).innerText();
const isPainted = async () => JSON.stringify(await excel.snapshot()).includes("#D9D9D9");

describe("with a shared runtime", () => {
  it("Undo outlives the ribbon's buttons and a closed pane", async () => {
    await excel.open({ Input: piles(["P1", "", 1]) });
    await pane.expectUndoable(async () => {
      await pane.fix("B5", "Mark as missing");
      await click("Tables");
      await expect.poll(tab).toBe("Tables");
      await click("Close pane");
      expect(await isPaneShown()).toBe(false);
      await click("Insert table");
      await expect.poll(isPaneShown).toBe(true);
      await expect.poll(tab).toBe("Insert");
    });
  });

  it.each([
    ["Add rows", "Add rows"],
    ["Add a column", "Add a column"],
    ["Sort", "Sort"],
    ["Convert units", "Convert units"],
    ["Make this a StarTable", "Make this a StarTable"],
    ["More actions", "Actions"],
  ])("the context menu's %s opens its page", async (item, title) => {
    await excel.load({ Input: piles() });
    await excel.showGrid();
    await excel.page
      .locator("#grid canvas")
      .last()
      .click({ button: "right", position: { x: 170, y: 130 }, force: true });
    await excel.page.getByRole("menu", { name: "StarTable" }).getByRole("menuitem", { name: item }).click();
    await excel.pane.getByRole("heading", { name: title, exact: true }).waitFor();
  });

  it("shortcuts open the pane and go from problem to problem, on another sheet if this one has none", async () => {
    await excel.load({ Fine: piles(), Input: piles(["P1", "x", 1], ["P2", 3, "maybe"]) });
    const press = async (keys) => {
      await excel.page.evaluate(() => document.activeElement.blur());
      await excel.page.keyboard.press(keys);
    };
    await press("Control+Shift+KeyK");
    await expect.poll(isPaneShown).toBe(true);
    for (const [key, cell] of [
      ["Down", "A1"],
      ["Down", "B5"],
      ["Down", "C6"],
      ["Up", "B5"],
    ]) {
      await press(`Control+Alt+Arrow${key}`);
      await expect.poll(() => excel.selection()).toBe(`Input!${cell}`);
    }
  });

  it("a workbook that opted in is checked when it opens, and shows the pane only for a problem", async () => {
    const reopen = () => excel.page.evaluate(() => window.preview.frames.restart());
    await excel.open({ Input: piles() });
    await pane.button("Help").click();
    await pane.press(excel.pane.getByLabel("Check this workbook when it opens"));
    await reopen();
    await excel.pane.getByText("No problems in 1 table").waitFor({ state: "attached" });
    await excel.idle(200);
    expect(await isPaneShown()).toBe(false);
    await excel.type("B5", "12 m");
    await reopen();
    await expect.poll(isPaneShown).toBe(true);
    await pane.expectProblems(["B5"]);
  });
});

describe("without one", () => {
  it("the pane still opens, and the ribbon's Prettify still works", async () => {
    await excel.load({ Input: piles() }, { sharedRuntime: false });
    await click("Show pane");
    await pane.expectText(/No problems in 1 table/);
    await click("Prettify");
    await expect.poll(isPainted).toBe(true);
  });

  it("the first release's addresses and its prettifySheet keep working", async () => {
    await excel.load({ Input: piles() });
    // The command ends only when the user closes its window.
    await excel.page.evaluate(() => void window.preview.frames.run("prettifySheet", "addin/commands.html"));
    await expect.poll(isPainted).toBe(true);
    await excel.openPane("addin/taskpane.html#insert");
    await expect.poll(tab).toBe("Insert");
  });
});
