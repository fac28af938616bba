import { beforeEach, describe, expect, test } from "vitest";
import { useBareHost } from "./bare.js";

const { excel, open, read, write, listen } = useBareHost();

/** The middle of a cell in an unscrolled grid of default sizes. */
async function pointAt(row: number, column: number): Promise<[number, number]> {
  const box = (await excel.page.locator('#grid canvas[id^="univer-sheet-main"]').boundingBox())!;
  return [box.x + 46 + column * 64 + 32, box.y + 20 + row * 20 + 10];
}

/** Without Shift, a right click shows the add-in's menu. */
async function openGridMenu(x: number, y: number): Promise<void> {
  await excel.page.keyboard.down("Shift");
  await excel.page.mouse.click(x, y, { button: "right" });
  await excel.page.keyboard.up("Shift");
}

describe("a scripted user", () => {
  test("raises the event of each action", async () => {
    await open({ Sheet1: [[3, "=A1*2"], [1]], Other: [] });
    const heard = await listen();
    await excel.type("A1", 4);
    expect(await heard()).toEqual(["RangeEdited A1", "Calculated B1"]);
    await excel.user.clear("B1");
    await excel.coauthor.type("C5", "x");
    await excel.select("B2:C3");
    await excel.user.format("A1", { bold: true });
    await excel.user.insert("7:8");
    await excel.user.delete("E:E");
    expect(await heard()).toEqual([
      "RangeEdited B1",
      "RangeEdited C5 Remote",
      "SelectionChanged B2:C3",
      "FormatChanged A1",
      "RowInserted 7:8",
      "ColumnDeleted E:E",
    ]);
    await excel.user.addSheet("New");
    await excel.user.activateSheet("Other");
    await excel.user.deleteSheet("New");
    expect(await heard()).toEqual(["Added", "Activated", "Deleted"]);
  });

  test("sorts with no onChanged, unless the switch is on", async () => {
    await open({
      Sheet1: [
        ["b", 1],
        [null, 2],
        [5, 3],
        ["A", 4],
      ],
    });
    const heard = await listen();
    await excel.user.sort("A1:B4", "A");
    expect(await excel.values()).toEqual([
      [5, 3],
      ["A", 4],
      ["b", 1],
      ["", 2],
    ]);
    expect(await heard()).toEqual(["RowSorted 1:4"]);
    await excel.configure({ sortRaisesChanged: true });
    await excel.user.sort("A1:B4", "B", "descending");
    expect(await heard()).toEqual(["RowSorted 1:4", "RangeEdited 1:4"]);
  });
});

describe("the add-in", () => {
  test("hears its own writes until it removes its handler", async () => {
    await open({ Sheet1: [] });
    const heard = await excel.run(async (context) => {
      const events: string[] = [];
      const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      const handler = context.workbook.worksheets.onChanged.add(
        async (event) => void events.push(`${event.address} ${event.triggerSource}`),
      );
      await context.sync();
      sheet.getRange("A1").values = [[1]];
      await context.sync().then(pause);
      handler.remove();
      await context.sync();
      sheet.getRange("A2").values = [[2]];
      await context.sync().then(pause);
      return events;
    });
    expect(heard).toEqual(["A1 ThisLocalAddin"]);
  });

  test("selects a far cell on another sheet: the grid scrolls there and the pane keeps the keyboard", async () => {
    await excel.showGrid();
    await open({ Sheet1: [], Other: [] });
    await excel.pane.locator("html").click({ position: { x: 5, y: 5 }, force: true });
    await excel.run(async (context) => context.workbook.worksheets.getItem("Other").getRange("AZ5000").select());
    expect(await excel.selection()).toBe("Other!AZ5000");
    await expect
      .poll(() => excel.page.evaluate(() => window.preview.visibleCells()))
      .toMatch(/^A[A-Z]49\d\d:(AZ|B[A-Z])50\d\d$/);
    expect(await excel.page.evaluate(() => document.activeElement?.tagName)).toBe("IFRAME");
  });

  test("reads the selection, which may have several areas", async () => {
    await open({ Sheet1: [] });
    await excel.select("B2:C3", "5:6");
    const selected = await excel.run(async (context) => {
      const both = [
        context.workbook.getSelectedRanges().load("address"),
        context.workbook.getActiveCell().load("address"),
      ];
      await context.sync();
      return both.map(({ address }) => address);
    });
    expect(selected).toEqual(["Sheet1!B2:C3,Sheet1!5:6", "Sheet1!B2"]);
    await expect(excel.run(async (context) => void context.workbook.getSelectedRange())).rejects.toMatchObject({
      code: "InvalidSelection",
    });
  });
});

describe("a person at the grid", () => {
  beforeEach(() => excel.showGrid());

  test("types in a cell: batches fail meanwhile, and events follow", async () => {
    await open({ Sheet1: [[1], [null, null, "=B2*2"]] });
    const heard = await listen();
    await excel.page.locator("#pane").click();
    await excel.page.mouse.click(...(await pointAt(1, 1)));
    await excel.page.keyboard.type("21", { delay: 50 });
    await expect(read("A1", "values")).rejects.toMatchObject({ code: "InvalidOperationInCellEditMode" });
    await excel.page.keyboard.press("Enter");
    await expect.poll(async () => (await excel.values())[1]).toEqual(["", 21, 42]);
    expect((await heard()).sort()).toEqual([
      "Calculated C2",
      "RangeEdited B2",
      "SelectionChanged B2",
      "SelectionChanged B3",
    ]);
    await write("A1", { values: [[2]] });
  });

  test("inserts a row, sorts and switches sheets with the mouse", async () => {
    await open({ Sheet1: [[3], [1], [2]], Other: [] });
    await excel.user.validate("A3", { rule: { list: { source: "1,2" } } });
    const heard = await listen();
    const { page } = excel;
    await excel.select("A1:A3");
    await openGridMenu(...(await pointAt(1, 0)));
    await page.getByText("Sort", { exact: true }).filter({ visible: true }).hover();
    await page.getByText("Ascending", { exact: true }).click();
    await expect.poll(() => excel.values()).toEqual([[1], [2], [3]]);
    expect(await heard()).toContain("RowSorted 1:3");
    const [x, y] = await pointAt(1, 0);
    await page.mouse.click(x - 55, y);
    await openGridMenu(x - 55, y);
    await page.getByText("rows above").click({ position: { x: 5, y: 5 } });
    await expect.poll(() => excel.values()).toEqual([[1], [""], [2], [3]]);
    expect(await heard()).toContain("RowInserted 2:2");
    expect(Object.keys((await excel.snapshot()).sheets.Sheet1!.validations)).toEqual(["A4"]);
    await page.getByText("Other", { exact: true }).click();
    await expect.poll(heard).toContain("Activated");
  });
});
