import { expect, it } from "vitest";
import { trimmed, usePane } from "./pane.js";

// The steps of docs/tutorial.md. `npm run docs:pictures` runs this to take its pictures.

const { excel, pane } = usePane();
const folder = process.env.STARTABLE_PICTURES;

async function picture(name) {
  if (!folder) return;
  await excel.page.setViewportSize({ width: 1000, height: 760 });
  await excel.showGrid();
  await excel.page.mouse.move(0, 0);
  await excel.idle(1000);
  await excel.screenshot(`${folder}/${name}.png`);
}

it("leads from an ordinary sheet to a caught slip and a converted StarTable", async () => {
  await excel.openFile("docs/cans.csv");
  if (folder)
    await excel.run(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      sheet.getRange("A:F").format.columnWidth = 70;
      sheet.getRange("E4:F8").numberFormat = Array.from({ length: 5 }, () => ["0.00", "0.00"]);
    });
  await pane.expectText(/^Found 1 table\. 1 formula has the wrong unit\./);
  await pane.problem("E4:E7").click();
  await pane.expectText(/1,000 times too large[^]*Why it matters/);
  await picture("caught-slip");

  await pane.press("Correct the formula");
  await pane.expectText(/No problems in 1 table/);
  const total = async () => trimmed(await excel.values()).find(([first]) => first === "Total")[5];
  expect(await total()).toBeCloseTo(90.19, 2);

  await pane.button("Make them StarTables…").click();
  await pane.expectText(/Steel_cans/);
  await picture("review");
  await pane.press("Make 1 StarTable");
  await pane.expectText(/2 of 2 calculated columns have the right unit/);

  await pane.action("D9", "Convert units");
  await pane.fill("To unit", "in");
  await pane.expectText(/3\.070866/);
  await picture("conversion");
  await pane.press("Convert");
  expect(trimmed(await excel.values())).toContainEqual(["text", "m", "m", "in", "m2", "m3"]);
  expect(await total()).toBeCloseTo(90.19, 2);
});
