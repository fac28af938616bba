import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { readSheets } from "../../src/files/read.js";
import { writeSheets } from "../../src/files/write.js";
import { usePane } from "./pane.js";

const { excel, pane } = usePane();
const lines = (rows) => [
  ["**t"],
  ["all"],
  ["id", "z"],
  ["text", "mm"],
  ...Array.from({ length: rows }, (_, row) => [`P${row}`, row]),
];
const csvOf = (rows) =>
  Buffer.from(
    lines(rows)
      .map((cells) => cells.join(";"))
      .join("\n"),
  );
const pick = (name, buffer) =>
  excel.pane.getByLabel("Files to import").setInputFiles({ name, mimeType: "text/plain", buffer });

/** Clicks Stop in the moment it appears, and gives what stood beside it. */
const stopAtOnce = () =>
  excel.frame.evaluateHandle(() => ({
    seen: new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const bar = document.querySelector("main [role=progressbar][aria-valuenow]");
        if (!bar) return;
        observer.disconnect();
        [...document.querySelectorAll("button")].find(({ innerText }) => innerText === "Stop").click();
        resolve(bar.ariaLabel);
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    }),
  }));

it("shows how far the reading of a file is, stops it, and starts it again", async () => {
  await excel.open({ Input: [] });
  await pane.tab("Files");
  const watch = await stopAtOnce();
  await pick("in.csv", csvOf(800_000));
  expect(await watch.evaluate(({ seen }) => seen)).toBe("Reading");
  await pane.expectText(/Stopped/);
  expect(await pane.button("Import").isDisabled()).toBe(true);
  await pane.button("Start again").click();
  await pane.expectText(/1 table\. The first is t/);
});

it("stops the search for ordinary tables, and starts it again", async () => {
  const rows = Array.from({ length: 40_000 }, (_, row) => [`P${row}`, `Bay ${row % 9}`, row, 1, 2]);
  await excel.open({ Input: lines(3), Plain: [["id", "bay", "z [m]", "n", "k"], ...rows] });
  await excel.select("Plain!A1");
  const watch = await stopAtOnce();
  await pane.button("Check ordinary tables too").click();
  expect(await watch.evaluate(({ seen }) => seen)).toBe("Looking for tables");
  await pane.button("Start again").click();
  await pane.expectText(/Found 1 table/);
});

it("reads and writes in a worker what the library does, and passes on a refusal", async () => {
  const { sheets } = await readSheets(csvOf(6000), "in.csv");
  const { data } = await writeSheets(sheets, "got");
  await excel.open({ Input: lines(6000) });
  await pane.tab("Files");
  await pane.button("Export tables").click();
  await pane.choose("Format", "gotables text");
  const [worker, download] = [excel.page.waitForEvent("worker"), excel.page.waitForEvent("download")];
  await pane.press("Download");
  await worker;
  expect(await text(await (await download).createReadStream())).toBe(data);

  await pane.button("Back").click();
  await pick("in.got", Buffer.from(data));
  await pane.expectText(/1 table\. The first is t[^]*P5\t5/);
  await pane.button("Back").click();
  await pick("in.json", Buffer.from(`[${"1,".repeat(40_000)}`));
  await pane.expectText(/in\.json is not valid JSON/);
});
