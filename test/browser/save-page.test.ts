import { buffer } from "node:stream/consumers";
import { expect, it } from "vitest";
import { readBundle } from "../../src/index.js";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();

const paste = (page, text) =>
  page.getByLabel("Paste the export").evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

it.each([
  ["CSV", ["piles.csv"]],
  ["Excel workbook", ["piles.xlsx"]],
  ["FlatBuffers", ["piles.stb", "piles.fbs"]],
])("saves %s through the browser where the pane's downloads do nothing", async (format, names) => {
  await excel.open({ Input: piles(["Pæl 1", 31, 1]) });
  await excel.frame.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
    navigator.clipboard.writeText = async (text) => void (document.title = text);
  });
  await pane.tab("Files");
  await pane.button("Export tables").click();
  await pane.choose("Format", format);
  await pane.press("Download");
  expect(await pane.press("Copy the export")).toBe("Copied.");
  const opened = excel.page.context().waitForEvent("page");
  await excel.pane.getByRole("link", { name: "the save page" }).click();
  const [page, copied] = [await opened, await excel.frame.title()];
  await page.waitForLoadState();

  await paste(page, copied.slice(0, -9));
  expect(await page.getByRole("status").innerText()).toMatch(/not a whole export/);
  await paste(page, copied);
  expect(await page.getByRole("button").allInnerTexts()).toEqual(names.map((name) => `Save ${name}`));
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  const saved = { name: download.suggestedFilename(), data: await buffer(await download.createReadStream()) };
  await page.close();
  expect([saved.name, (await readBundle(saved)).get("piles").values("id")]).toEqual([names[0], ["Pæl 1"]]);
});
