import { expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();

async function selfTest(switches) {
  await excel.open({ Input: piles() }, switches);
  const before = await excel.snapshot();
  await pane.button("Help").click();
  const said = await pane.press("Self-test");
  expect(await excel.snapshot()).toEqual(before);
  await excel.frame.evaluate(
    () => void (navigator.clipboard.writeText = async (text) => void (document.body.dataset.copied = text)),
  );
  await pane.press("Copy the report");
  return { said, report: await excel.frame.evaluate(() => document.body.dataset.copied) };
}

it.each([{ apiVersion: "1.15" }, { apiVersion: "1.9", date1904: true }])(
  "finds that every assumption holds on the stand-in, and leaves no trace: %o",
  async (switches) => {
    const { said, report } = await selfTest(switches);
    expect(report.split("\n").filter((line) => line.startsWith("differs"))).toEqual([]);
    expect(report).toContain(`ExcelApi ${switches.apiVersion},`);
    expect(said).toMatch(/^(\d\d) of \1 assumptions hold/);
  },
);

it("reports an Excel that refuses a nested load", async () => {
  const { report } = await selfTest({ nestedLoads: "refused" });
  expect(report.match(/^differs: .*/gm)).toEqual([expect.stringContaining("A sheet's own names")]);
});

it("reports an Excel that behaves otherwise", async () => {
  const { report } = await selfTest({ failAt: { action: 3 } });
  expect(report).toMatch(/^differs: Text stays text.*GeneralException/m);
  await pane.expectText(/Not so here: Text stays text/);
});
